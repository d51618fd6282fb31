/-
A Lean that stays running. It writes {lean_version}, and then answers each line of standard input,
{problem, certificate}, with one line: {audit, reused}, or {declined} with a reason. It never
rejects: what it declines, the cold steps decide.

The module JudgeProblem that it imports has only `Magma`. The problem is declared just before the
first command that names it, and the states before that are remembered by the text that led to
them. Whatever could tell this from a run of `lean` on the real module is declined.
-/
import Audit
import Lean.Elab.Command
open Lean Elab

namespace Warm

def problemNames : List Name := [`EquationLHS, `EquationRHS, `Goal]
def statesKept := 4096

def decline (reason : String) : IO α := throw (IO.userError reason)

def mentions (text word : String) : Bool := (text.splitOn word).length > 1

/-! One command at a time -/

structure Source where
  input : Parser.InputContext
  header : Syntax
  position : Parser.ModuleParserState

def Source.open (text : String) : IO Source := do
  let input := Parser.mkInputContext text "Submission.lean"
  let (header, position, messages) ← Parser.parseHeader input
  if messages.hasErrors then decline "the header has an error"
  return { input, header, position }

def Source.next (source : Source) (state : Command.State) : IO (Syntax × Source) := do
  let scope := state.scopes.head!
  let context := { env := state.env, options := scope.opts, currNamespace := scope.currNamespace,
                   openDecls := scope.openDecls }
  let (command, position, messages) := Parser.parseCommand source.input context source.position {}
  if messages.hasErrors then decline "a command does not parse"
  return (command, { source with position })

-- Stopping at the first `sorryAx` means that nothing false is in scope for code that a later
-- command has Lean evaluate, where it could excuse an access out of bounds.
def demandClean (log : MessageLog) : IO Unit :=
  for message in log.reportedPlusUnreported do
    if message.severity matches .error || message.data.hasTag (· == `hasSorry) then
      decline (← message.toString)

-- Proofs and the kernel run in tasks, whose errors are only in those tasks' snapshots.
def elaborate (source : Source) (command : Syntax) (before : Command.State) : IO Command.State := do
  let context : Command.Context :=
    { fileName := source.input.fileName, fileMap := source.input.fileMap,
      cmdPos := source.position.pos, snap? := none, cancelTk? := none }
  let (_, result) ← IO.FS.withIsolatedStreams (m := BaseIO)
    ((Command.elabCommandTopLevel command).run context |>.run before).toBaseIO
  let .ok (_, after) := result | decline "Lean gave up on a command"
  demandClean after.messages
  for task in after.snapshotTasks do
    for snapshot in task.get.getAll do
      demandClean snapshot.diagnostics.msgLog
  return { after with messages := {}, traceState := {}, snapshotTasks := #[] }

-- With the options of the program `lean`, but no info trees, which only editors and linters read.
def topOfFile (env : Environment) : Command.State :=
  let options := Elab.async.set (internal.cmdlineSnapshots.set {} true) true
  { Command.mkState env {} options with infoState := { enabled := false } }

open Parser in
def plainKinds : List Name :=
  [``Command.declaration, ``Command.mutual, ``Command.namespace, ``Command.section, ``Command.end,
   ``Command.open, ``Command.variable, ``Command.include, ``Command.omit, ``Command.universe,
   ``Command.set_option, ``Command.eoi]

-- An attribute cannot be given to an imported name, which the problem's names are not here.
open Parser in
partial def isPlain (posed : Bool) (command : Syntax) : Bool :=
  if command.isOfKind ``Command.in then isPlain posed command[0] && isPlain posed command[2]
  else if command.isOfKind ``Command.attribute then !posed
  else plainKinds.contains command.getKind && (command.find? (·.isOfKind ``Command.axiom)).isNone

def step (posed : Bool) (source : Source) (command : Syntax) (state : Command.State) :
    IO Command.State := do
  unless isPlain posed command do decline s!"a command of the kind {command.getKind}"
  elaborate source command state

partial def finish (source : Source) (state : Command.State) : IO Environment := do
  let (command, rest) ← source.next state
  let state ← step true source command state
  if Parser.isTerminalCommand command then return state.env else finish rest state

/-! What is kept between certificates -/

-- The state after some opening commands. The number 0 stands for none.
structure Opening where
  number : Nat
  command : Syntax
  state : Command.State

structure Memory where
  library : Environment
  header : Syntax
  -- By the number of the opening before, and the column and text of one more command.
  openings : IO.Ref (Std.HashMap (Nat × Nat × String) Opening)
  axioms : IO.Ref (NameMap (List Name))

-- Theorems and safe definitions never lead back to themselves.
partial def Memory.libraryAxioms (memory : Memory) : Audit.Known := fun name => do
  if let some axioms := (← memory.axioms.get).find? name then return axioms
  let some c := memory.library.find? name | return none
  unless c matches .thmInfo _ | .defnInfo { safety := .safe, .. } do return none
  let axioms ← Audit.axiomsOf memory.library.find? memory.libraryAxioms {} [] (Audit.uses [] c)
  memory.axioms.modify (·.insert name axioms)
  return axioms

-- Goes up to the first command that names the problem. Also counts the commands that were known.
partial def Memory.runOpening (memory : Memory) (source : Source) (state : Command.State)
    (number reused : Nat) : IO (Source × Command.State × Nat) := do
  let (command, rest) ← source.next state
  let text := source.input.extract source.position.pos rest.position.pos
  if Parser.isTerminalCommand command || problemNames.any (mentions text ·.toString) then
    return (source, state, reused)
  let key := (number, (source.input.fileMap.toPosition source.position.pos).column, text)
  if let some known := (← memory.openings.get)[key]? then
    unless known.command.structEq command do decline "the same text parses differently"
    memory.runOpening rest known.state known.number (reused + 1)
  else
    let state ← step false source command state
    let number := (← memory.openings.get).size + 1
    memory.openings.modify (·.insert key { number, command, state })
    memory.runOpening rest state number reused

/-! A certificate -/

-- An opening's instances or notation must not change what the problem says.
def pose (problem : String) (library env : Environment) : IO Environment := do
  let source ← Source.open problem
  let clean ← finish source (topOfFile library)
  let late ← finish source (topOfFile env)
  for name in problemNames do
    let (some (.defnInfo a), some (.defnInfo b)) := (clean.find? name, late.find? name)
      | decline s!"{name} is not defined"
    unless a == b do decline s!"the opening changes {name}"
  return late

def Memory.check (memory : Memory) (problem certificate : String) : IO Json := do
  -- Linters do not run here, and the folder has other files.
  for word in ["warningAsError", "include_str"] do
    if mentions certificate word then decline s!"it mentions {word}"
  let source ← Source.open certificate
  unless source.header.structEq memory.header do decline "another header"
  if (← memory.openings.get).size > statesKept then memory.openings.set {}
  let (source, state, reused) ← memory.runOpening source (topOfFile memory.library) 0 0
  let env ← finish source { state with env := ← pose problem memory.library state.env }
  let audit ← Audit.audit env env.toKernelEnv.find? memory.libraryAxioms
  return Json.mkObj [("audit", audit), ("reused", toJson reused)]

def Memory.answer (memory : Memory) (line : String) : IO Json := do
  let request ← IO.ofExcept (Json.parse line)
  let field (key : String) := IO.ofExcept (request.getObjValAs? String key)
  let (problem, certificate) := (← field "problem", ← field "certificate")
  try memory.check problem certificate
  catch reason => return Json.mkObj [("declined", toString reason)]

unsafe def main : IO Unit := do
  enableInitializersExecution
  Command.lintersRef.set #[]
  let imports := #[{ module := `Init }, { module := `Init, isMeta := true }, { module := `JudgeProblem }]
  let library ← importModules imports {} (trustLevel := 1024) (leakEnv := true) (loadExts := true)
  let memory : Memory :=
    { library := library.setMainModule `Submission,
      header := (← Source.open "import JudgeProblem").header,
      openings := ← IO.mkRef {}, axioms := ← IO.mkRef {} }
  Audit.say (Json.mkObj [("lean_version", versionString)])
  repeat
    let line ← (← IO.getStdin).getLine
    if line.isEmpty then break
    Audit.say (← memory.answer line)
