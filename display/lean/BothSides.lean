
/-! ## The certificate of a model -/

namespace InfiniteSide
$modelProblem
$modelCertificate
end InfiniteSide

/-! ## The certificate for finite magmas -/

namespace FiniteSide
$proofProblem
$proofCertificate
end FiniteSide

/-! ## The theorem

The model refutes what every finite model satisfies, so it is infinite. -/
