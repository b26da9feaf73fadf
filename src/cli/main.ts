import { Command, CommanderError } from 'commander';
import { PACK_LIMITS } from '../formats/packs/pack';
import type { BundleOptions } from './bundle';
import type { ImportOptions } from './import';
import { EXIT, type Outcome, printable, printableJson, Stop, tell } from './outcome';
import { expand, oneFile, repeatedFiles } from './patterns';
import { withPriceFlags } from './price/flags';
import type { PriceOptions } from './price/price';
import { DEFAULT_PORT, HOST, serve } from './serve';
import { day, matching, port } from './values';

const EXAMPLES = {
  import: [
    'gasnetzvergleich import downloads/ extra.pdf --out pack.json',
    'gasnetzvergleich import scan.pdf --with-doubts --title "Sales 2027" --out pack.json',
  ],
  price: [
    'gasnetzvergleich price sites.csv --sheets pack.json --year 2024 --out priced.csv',
    'gasnetzvergleich price sites.xlsx --year 2027 --versus 2024 --lang en --out priced.xlsx',
  ],
  bundle: ['gasnetzvergleich bundle --sheets pack.json --out own.html'],
};

function afterHelp(examples: readonly string[]): string {
  return `
Examples:
${examples.map((example) => `  ${example}`).join('\n')}

Exit codes:
  ${EXIT.done}  Done
  ${EXIT.failed}  Failed; nothing is written
  ${EXIT.partial}  Written, but some files, sheets or rows are left out
  ${EXIT.question}  A question needs one of the flags that it names; nothing is written`;
}

function programOf(site: string): Command {
  const program = new Command('gasnetzvergleich')
    .description(`Compares German gas network charges. Without a command, it serves the app on ${HOST}.`)
    .version(import.meta.env.VERSION)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(printable(text)) })
    .showHelpAfterError('Add --help for the flags and examples.')
    .option('--port <number>', 'the port; 0 takes any free one', port, DEFAULT_PORT)
    .option('--sheets <pack>', 'a pack that every visitor gets', oneFile)
    .addHelpText(
      'after',
      afterHelp(['gasnetzvergleich --port 0', ...Object.values(EXAMPLES).map(([first = '']) => first)]),
    )
    .action((options: { port: number; sheets?: string }, { args: [unknown] }: Command) => {
      if (unknown) throw new Stop(`There is no command "${unknown}". There are: import, price, bundle.`);
      return serve(options, site);
    });

  function subcommand(
    name: keyof typeof EXAMPLES,
    summary: string,
    work: (command: Command) => Promise<Outcome>,
  ): Command {
    return program
      .command(name)
      .description(summary)
      .option('--json', 'print the report as JSON')
      .addHelpText('after', afterHelp(EXAMPLES[name]))
      .action(async function (this: Command) {
        if (program.getOptionValue('sheets')) throw new Stop(`Put --sheets after "${name}".`);
        const { isPartial, summary, report } = await work(this);
        const { json, out } = this.opts();
        process.exitCode = isPartial ? EXIT.partial : EXIT.done;
        if (json) console.log(printableJson({ exitCode: process.exitCode, out, ...report }));
        else console.log(printable(summary));
      });
  }

  subcommand('import', 'read price sheets into a pack', async (command) =>
    (await import('./import')).importSheets(command.args.flatMap(expand), command.opts<ImportOptions>()),
  )
    .argument('<files...>', 'files and folders: PDF, scan, text, CSV, workbook, JSON, BO4E or packs')
    .requiredOption('--out <file>', 'the pack to write')
    .option('--with-doubts', 'also take drafts with doubts; results under them show the doubts')
    .option(
      '--title <title>',
      'the name by which the app updates the pack (default: the file’s)',
      matching(new RegExp(`^\\S.{0,${PACK_LIMITS.titleLength - 1}}$`), 'a short title'),
    )
    .option('--operator <name>', 'for sheets that name none')
    .option('--valid-from <date>', 'for sheets that state none', day);

  withPriceFlags(
    subcommand('price', 'price a list of sites', async (command) =>
      (await import('./price/price')).price(oneFile(command.args[0] ?? ''), command.opts<PriceOptions>()),
    ).argument('<list>', 'a CSV file or a workbook'),
  );

  subcommand('bundle', 'write the app as one HTML file with a pack inside', async (command) =>
    (await import('./bundle')).bundle(command.opts<BundleOptions>(), site),
  )
    .requiredOption('--sheets <pack>', 'the pack; may be repeated', repeatedFiles)
    .requiredOption('--out <file>', 'the HTML file to write')
    .option('--ocr', 'the larger edition, which reads scans');

  // After the commands, which would inherit it: the action above names a mistyped command.
  return program.allowExcessArguments();
}

/** `site` is the folder of the built app. */
export async function run(argv: readonly string[], site: string): Promise<void> {
  try {
    await programOf(site).parseAsync(argv);
  } catch (error) {
    const { message, exitCode = EXIT.failed, details } = error as Stop;
    process.exitCode = exitCode;
    if (exitCode === EXIT.done) return;
    // The parser has printed its own message.
    if (!(error instanceof CommanderError)) tell(message);
    if (argv.includes('--json')) console.log(printableJson({ exitCode, error: message, ...details }));
  }
}
