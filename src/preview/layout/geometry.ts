export * from '../../drawing/geometry';
