-- Trees, and the inferences about their equality. `g i` is a constant, `c 0 a b` the pair of `a`
-- and `b`, and `c (i+1) a b` a new constructor.
--
-- lean/prelude.h says how the preludes are shortened in a certificate.
-- inference/inference.c lists the same inferences for the checker.
set_option maxRecDepth 9999
set_option genSizeOf false
set_option genInjectivity false
namespace submission
inductive T|g (i:Nat)|c (i:Nat) (a b:T)
open Nat renaming lt_of_le_of_lt→ly,le_trans→lx,le_of_eq→lq
open T Nat
set_option autoImplicit true
-- A contradiction. As the kind of an atom it says that the product hits.
abbrev C:=False
noncomputable abbrev p:=c zero
def E(a b:T):=a=b
theorem Er{a}:E a a:=rfl
theorem Eb{a b}:(¬E a b→C)→E a b:=Classical.byContradiction
theorem E.s{a b}:E a b→E b a:=Eq.symm
theorem E.t{a b d}:E a b→E b d→E a d:=Eq.trans
theorem E.u{a b d}(e:E a b)(f:E d b):E a d:=Eq.trans e f.symm
theorem E.v{a b d}(e:E b a):E b d→E a d:=Eq.trans e.symm
theorem E.l{i j a b x y}(e:E (c i a b) (c j x y)):E a x:=T.noConfusion e λ_ e _=>e
theorem E.r{i j a b x y}(e:E (c i a b) (c j x y)):E b y:=T.noConfusion e λ_ _=>id
theorem E.z{i a b x y}(e:E a x):E b y→E (c i a b) (c i x y):=congr (congrArg _ e)
-- The commonest runs of inferences have names, here and in bounds.lean. lean/steps.c lists them.
def E.a{i j a b d x y}(e:E d (c i a b))(f:E d (c j x y)):=(e.v f).l
def E.b{i j a b d x y}(e:E d (c i a b))(f:E d (c j x y)):=(e.v f).r
noncomputable def tag:T→Nat:=T.rec (λi=>succ (i.add i)) λi _ _ _ _=>i.add i
theorem E.x{a b}(e:E a b):(tag a).beq (tag b)=false→C:=(ne_of_beq_eq_false · (congrArg tag e))
-- A theorem that concludes any `r` also stands for a function of hypotheses that it does not need.
theorem O{r:Prop}:C→r:=False.elim
abbrev Rel:=Prop→T→T→T→Prop
-- `W P`: `P` holds from some level on.
def W(P:Nat→Prop):=∃k,∀n,Nat.le k n→P n
