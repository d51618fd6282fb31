/- This implication fails in an infinite magma, and holds in every finite one.

    $plain

The statement is `HoldsOnlyIfFinite`, and the theorem `holds_only_if_finite` proves it. `lean FILE`
checks this file. -/
$imports@[expose] public noncomputable section
set_option linter.all false

/-! ## The statement -/

$magma
def SatisfiesLaw (G : Type) [Magma G] : Prop := $source

def SatisfiesTarget (G : Type) [Magma G] : Prop := $target

def IsFinite (G : Type) : Prop := ∃ elements : List G, ∀ x : G, x ∈ elements

def HoldsOnlyIfFinite : Prop :=
  (∃ (G : Type) (_ : Magma G), SatisfiesLaw G ∧ ¬ SatisfiesTarget G ∧ ¬ IsFinite G) ∧
  (∀ (G : Type) [Magma G], SatisfiesLaw G → IsFinite G → SatisfiesTarget G)
$sides
theorem holds_only_if_finite : HoldsOnlyIfFinite :=
  have holds (G : Type) [Magma G] (law : SatisfiesLaw G) (finite : IsFinite G) : SatisfiesTarget G :=
    finite.elim fun elements all => FiniteSide.submission G elements all law
  ⟨InfiniteSide.submission.elim fun G model => model.elim fun magma facts =>
    ⟨G, magma, facts.1, facts.2, fun finite => facts.2 (holds G facts.1 finite)⟩, holds⟩

-- To list the axioms that this rests on, add: #print axioms holds_only_if_finite
