/** A group is known by its title alone, so a second box with the same title gets a number. */
export class GroupTitles {
  private readonly counts = new Map<string, number>();

  add(title: string): string {
    let count = this.counts.get(title) ?? 1;
    let unique = title;
    while (this.counts.has(unique)) unique = `${title} (${++count})`;
    this.counts.set(unique, 1).set(title, count);
    return unique;
  }
}
