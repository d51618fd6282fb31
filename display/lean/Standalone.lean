/- $claim

The statement is `Goal`, and the theorem `submission` proves it. `lean FILE` checks this file. -/
$imports@[expose] public noncomputable section
set_option linter.all false

/-! ## The statement -/

$magma
$problem
/-! ## The certificate -/

$certificate
-- To list the axioms that this rests on, add: #print axioms submission
