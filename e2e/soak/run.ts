import { Command, Option } from 'commander';

const options = new Command('npm run soak --')
  .description('Long seeded runs. With no part named, all three.')
  .addOption(new Option('--only <parts...>').choices(['kills', 'practice', 'hapi']))
  .option('--kills <n>', 'how often to kill the browser', Number, 200)
  .option('--operations <n>', 'how many operations against each server', Number, 10_000)
  .option('--seed <n>', '', Number, 1)
  .parse()
  .opts();
const parts: string[] = options.only ?? ['kills', 'practice', 'hapi'];

if (parts.includes('kills')) {
  const report = await (await import('./kills')).soakKills(options.kills, options.seed);
  console.log('kills', report);
  if (report.lost.length + report.doubled.length + report.invented.length > 0) process.exitCode = 1;
}
for (const server of (['practice', 'hapi'] as const).filter((each) => parts.includes(each))) {
  const { operations, seed } = options;
  const figures = await (await import('./sync')).soakSync({ operations, seed, server });
  console.log(server, figures);
  if (figures.problems.length > 0) process.exitCode = 1;
}
