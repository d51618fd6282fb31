/- This is an Austin law: it has an infinite model, and every finite model is trivial.

    $plain

The statement is `IsAustinLaw`, and the theorem `austin_law` proves it. `lean FILE` checks this file. -/
$imports@[expose] public noncomputable section
set_option linter.all false

/-! ## The statement -/

$magma
def SatisfiesLaw (G : Type) [Magma G] : Prop := $source

def IsFinite (G : Type) : Prop := ∃ elements : List G, ∀ x : G, x ∈ elements

def IsAustinLaw : Prop :=
  (∃ (G : Type) (_ : Magma G), SatisfiesLaw G ∧ ¬ IsFinite G) ∧
  (∀ (G : Type) [Magma G], SatisfiesLaw G → IsFinite G → ∀ x y : G, x = y)
$sides
theorem austin_law : IsAustinLaw :=
  have trivial (G : Type) [Magma G] (law : SatisfiesLaw G) (finite : IsFinite G) : ∀ x y : G, x = y :=
    finite.elim fun elements all => FiniteSide.submission G elements all law
  ⟨InfiniteSide.submission.elim fun G model => model.elim fun magma facts =>
    ⟨G, magma, facts.1, fun finite => facts.2 fun$binders => trivial G facts.1 finite _ _⟩, trivial⟩

-- To list the axioms that this rests on, add: #print axioms austin_law
