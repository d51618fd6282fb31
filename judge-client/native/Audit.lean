/-
What a certificate proves and what that rests on, as JSON. `main` loads the compiled certificate as
data, so none of its code runs here. Only old and plain parts of Lean's interface are used, since
this file has to suit whichever version the user has.
-/
import Lean.Data.Json
import Lean.Environment
import Lean.Util.FoldConsts
open Lean

namespace Audit

def pile : List Name → List Name → List Name
  | [], rest => rest
  | name :: names, rest => pile names (name :: rest)

def namesIn (e : Expr) (rest : List Name) : List Name := pile e.getUsedConstants.toList rest

def uses (rest : List Name) : ConstantInfo → List Name
  | .defnInfo c => namesIn c.type (namesIn c.value rest)
  | .thmInfo c => namesIn c.type (namesIn c.value rest)
  | .opaqueInfo c => namesIn c.type (namesIn c.value rest)
  | .inductInfo c => namesIn c.type (pile c.ctors rest)
  | c => namesIn c.type rest

abbrev Find := Name → Option ConstantInfo
-- The axioms of a name, where the caller has them already.
abbrev Known := Name → IO (Option (List Name))

-- A name that is not declared counts as an axiom.
partial def axiomsOf (find : Find) (known : Known) (seen : NameSet) (found : List Name) :
    List Name → IO (List Name)
  | [] => pure found
  | name :: rest => do
    if seen.contains name then axiomsOf find known seen found rest else
    let seen := seen.insert name
    match ← known name with
    | some axioms => axiomsOf find known seen found (pile axioms rest)
    | none =>
      match find name with
      | none | some (.axiomInfo _) => axiomsOf find known seen (name :: found) rest
      | some c => axiomsOf find known seen found (uses rest c)

def spell (into : Array Json) : List Name → Json
  | [] => Json.arr into
  | name :: rest => spell (into.push (Json.str name.toString)) rest

def fault (reason : String) : Json := Json.mkObj [("fault", Json.str reason)]

def audit (env : Environment) (find : Find) (known : Known) : IO Json :=
  match find `submission with
  | none => pure (fault "the certificate declares no top-level `submission`")
  | some c =>
    if c.isUnsafe || c.isPartial then pure (fault "`submission` is unsafe or partial") else
    match Kernel.isDefEq env LocalContext.empty c.type (mkConst `Goal) with
    | .ok true => do
      let axioms ← axiomsOf find known NameSet.empty [] [`submission]
      pure (Json.mkObj [("axioms", spell #[] axioms), ("declarations", spell #[] (uses [] c))])
    | _ => pure (fault "the type of `submission` is not `Goal`")

def say (message : Json) : IO Unit := do
  let output ← IO.getStdout
  output.putStr (String.append message.compress "\n")
  output.flush

def main : IO Unit := do
  let env ← importModules #[{ module := `Submission }] Options.empty
  say (← audit env (fun name => env.find? name) fun _ => pure none)
