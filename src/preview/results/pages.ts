import { ROWS_PER_PAGE, type Row } from '../../protocol/panel';

const MAX_PAGES = 40;

/** The rows of one answer, fetched a page at a time. Only the pages that are wanted when a fetch starts are fetched. */
export class Pages {
  private readonly pages = new Map<number, readonly Row[]>();
  private readonly closing = new AbortController();
  private wanted: number[] = [];
  private isFetching = false;

  constructor(
    firstRows: readonly Row[],
    private readonly fetch: (page: number, signal: AbortSignal) => Promise<Row[]>,
    private readonly onArrival: () => void,
  ) {
    this.pages.set(0, firstRows);
  }

  row(index: number): Row | undefined {
    return this.pages.get(Math.floor(index / ROWS_PER_PAGE))?.[index % ROWS_PER_PAGE];
  }

  want(firstRow: number, lastRow: number): void {
    const [first, last] = [firstRow, lastRow].map((row) => Math.floor(row / ROWS_PER_PAGE));
    this.wanted = Array.from({ length: Math.max(0, last - first + 1) }, (_, index) => first + index);
    if (!this.isFetching) void this.fetchWanted();
  }

  close(): void {
    this.closing.abort();
  }

  private async fetchWanted(): Promise<void> {
    const { signal } = this.closing;
    const missing = (): number | undefined => this.wanted.find((page) => !this.pages.has(page));
    this.isFetching = true;
    for (let page = missing(); page !== undefined && !signal.aborted; page = missing()) {
      // The rows stay blank after a failure, and are asked for again at the next scroll.
      const rows = await this.fetch(page, signal).catch(() => undefined);
      if (!rows) break;
      this.pages.set(page, rows);
      if (this.pages.size > MAX_PAGES) this.pages.delete(this.pages.keys().next().value!);
      this.onArrival();
    }
    this.isFetching = false;
  }
}
