/** Prints the head of a Markdown table, whose rows follow as they are measured. */
export function printHead(title: string, columns: string[]): void {
  console.log(`\n## ${title}\n`);
  printRow(columns);
  printRow(columns.map(() => '---'));
}

/** Prints a row of a Markdown table. */
export function printRow(cells: (string | number)[]): void {
  console.log(`| ${cells.map((cell) => cell.toLocaleString('en')).join(' | ')} |`);
}
