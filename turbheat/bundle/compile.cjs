// node compile.cjs RUNTIME SOURCE.zip TARGET.zip: replaces each .py by its bytecode, made by the browser's own Python,
// without docstrings, assertions and the columns of tracebacks.
const fs = require("node:fs");
const path = require("node:path");
const [runtime, source, target] = process.argv.slice(2);
require(path.join(runtime, "pyodide.js"));

const lockFileURL = path.join(path.dirname(source), "lock.json");
const env = { PYTHONNODEBUGRANGES: "1" };
loadPyodide({ indexURL: runtime, lockFileURL, env }).then((pyodide) => {
  pyodide.FS.writeFile("/source.zip", fs.readFileSync(source));
  pyodide.runPython(`
import importlib.util, marshal, warnings, zipfile

warnings.simplefilter("ignore")
with zipfile.ZipFile("/source.zip") as source, zipfile.ZipFile("/target.zip", "w") as target:
    for name in source.namelist():
        data = source.read(name)
        if name.endswith(".py"):
            code = compile(data, name, "exec", dont_inherit=True, optimize=2)
            name, data = name + "c", importlib.util.MAGIC_NUMBER + bytes(12) + marshal.dumps(code)
        target.writestr(name, data)
`);
  fs.writeFileSync(target, pyodide.FS.readFile("/target.zip"));
});
