import { existsSync } from 'node:fs';
import { DIALECTS } from '../../complete/shells.js';
import { cacheFolder, configFolder, dataFolder, type System } from '../../system/folders.js';
import { askShell } from './ask.js';
import { answers, type LoadedCompletion, type Location, shellPath, withScratchFolders } from './location.js';

/** Runs a probe in fish, which creates its folders whenever it starts. Missing ones point to a scratch folder. */
function askWithoutTrace(probe: string, system: System): string | undefined {
  const folders = {
    XDG_CONFIG_HOME: configFolder(system),
    XDG_DATA_HOME: dataFolder(system),
    XDG_CACHE_HOME: cacheFolder(system),
  };
  // A fish configuration may look for other programs' files in these folders, so if there is one, none is redirected.
  const isUnused = !existsSync(system.path.join(folders.XDG_CONFIG_HOME, 'fish'));
  const missing = Object.entries(folders).filter(([, folder]) => !existsSync(system.path.join(folder, 'fish')));
  const variables = isUnused ? missing.map(([variable]) => variable) : [];
  return withScratchFolders(variables, system, (scratched) => askShell('fish', ['-ic', probe], scratched));
}

/** Searches in fish's own order. Completions that fish generated from man pages hold only flags, and do not count. */
function existingCompletion(name: string, system: System): string | undefined {
  const probe = `function tw_existing
    for file in $fish_complete_path/${name}.fish
        test -f $file; or continue
        string match -q -- '*/generated_completions/*' $file; and continue
        string match -q -- '*_tabwright_*' <$file; and continue
        echo "the rules in $file"
        return
    end
    # Since 4.2, fish keeps its own rules inside its binary. To older versions this is an error.
    if status get-file completions/${name}.fish >/dev/null 2>&1
        echo 'the rules that are built into fish'
    else if complete -c ${name} | string match -qv -- '*_tabwright_*'
        echo 'the rules that your fish configuration sets'
    end
end
set -l found (tw_existing)
echo "<tabwright>$found</tabwright>"`;
  return askWithoutTrace(probe, system) || undefined;
}

/** The rules that the configuration has set, and the file that fish would load at the first TAB. */
function loadedCompletion(name: string, system: System): LoadedCompletion {
  const probe = `set -l completers (complete -c ${name} | string match -r -- '(?<=-n |--condition )_tabwright_\\w+')
set -l files (for file in $fish_complete_path/${name}.fish; test -f $file; and echo $file; end)
printf '<tabwright>%s\\n%s</tabwright>' "$completers[1]" "$files[1]"`;
  const [completer, file] = askWithoutTrace(probe, system)?.split('\n') ?? [];
  return { completer, file };
}

export function fish(name: string, system: System): Location[] {
  const file = system.path.join(configFolder(system), 'fish', 'completions', `${name}.fish`);
  const probe = `for file in $fish_complete_path/${name}.fish; test -f $file; and break; end; echo "<tabwright>$file</tabwright>"`;
  return [
    {
      file,
      startupFiles: [],
      laterFiles: [system.path.join(configFolder(system), 'fish', 'config.fish')],
      lines: [],
      activate: `source ${file.includes('\\') ? DIALECTS.fish.quote(file) : shellPath(file, system)}`,
      isLoaded: () => answers('fish', ['-ic', probe], system, file),
      loadedCompletion: () => loadedCompletion(name, system),
      existingCompletion: () => existingCompletion(name, system),
    },
  ];
}
