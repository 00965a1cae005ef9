/** The bundler gathers what is imported into preview.css. */
declare module '*.css';
