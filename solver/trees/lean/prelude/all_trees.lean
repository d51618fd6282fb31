-- The operation on all trees, for any rules `R`: the hits are the least relation that
-- the rules close. `A n q a b o`: `a·b` hits with output `o` by a derivation of height below `n`,
-- or, if `q`, `o` is the pair. `F` is closed upwards in `K`, which spares a proof that `R` is
-- monotone.
section
class Rules where R:Rel→T→T→T→Prop
open Rules
variable [Rules]
def F(J:Rel)(a b o):=∀K:Rel,(∀⦃q x y h⦄,J q x y h→K q x y h)→R K a b o
def A:Nat→Rel:=Nat.rec (λ_ _ _ _=>C) λ_ J q a b o=>F J a b o∨q∧E o (p a b)
theorem A.z{q a b o}(h:A zero q a b o):C:=h
theorem up(n:Nat):∀q a b o,A n q a b o→A (succ n) q a b o:=
 n.rec (λ_ _ _ _=>O) λ_ i _ _ _ _=>Or.imp_left λf K u=>f K λ_ _ _ _ h=>u (i _ _ _ _ h)
theorem A.w{n q a b o}:A n q a b o→A (succ n) q a b o:=up n q a b o
theorem A.d{n a b o}(h:A (succ n) C a b o):R (A n) a b o:=
 Or.resolve_right h And.left _ λ_ _ _ _=>id
theorem A.y{n q a b o}{r:Prop}:A n q a b o→(E o (p a b)→C)→(A n C a b o→C)→r:=
 n.casesOn O λ_ h x y=>O<|Or.elim h (λf=>y (.inl f)) λv=>x v.2
theorem A.s{n a b o}:A n C a b o→A n True a b o:=
 n.casesOn id λ_=>Or.imp_right (·.1.elim)
theorem A.le{k q a b o}{n}(h:A n q a b o)(l:Nat.le n k):A k q a b o:=l.rec h λ_=>A.w
-- `U n`: hits of height below `n` have one output.
def U(n):=∀⦃a b o x⦄,A n C a b o→A n C a b x→E o x
theorem A.q{n a b o x}(h:A n C a b o)(u:U n)(l:A n C a b x):E o x:=u h l
def G:=ULift.{0} T
theorem total(a b):∃o,(∃n,A n C a b o)∨o=p a b∧¬∃o n,A n C a b o:=
 (Classical.em (∃o n,A n C a b o)).elim (.imp λ_=>.inl) λh=>⟨_,.inr ⟨rfl,h⟩⟩
noncomputable def op(a b:G):G:=⟨(total a.1 b.1).choose⟩
theorem atom(a b:G):∃k,∀n,Nat.le k n→A n True a.1 b.1 (op a b).1:=(total a.1 b.1).choose_spec.elim
 (·.elim λk h=>⟨k.succ,λ_=>A.le (n:=k.succ) (Or.imp_right (·.1.elim) h.w)⟩)
 λh=>⟨1,λ_=>A.le (n:=1) (.inr ⟨trivial,h.1⟩)⟩
-- `P a b o`: `o` is the product itself, so it is the output of any hit.
def P(a b o):=∀n x,A n C a b x→E o x
theorem P.v{n a b o x}(h:P a b o)(f:F (A n) a b x):E o x:=h n.succ x (.inl f)
theorem P.i{a b o x}(h:P a b o)(e:E a x):P x b o:=e.rec h
theorem P.j{a b o x}(h:P a b o)(e:E b x):P a x o:=e.rec h
theorem Wp{Y:Nat→Prop}(u:∀n,U n)(a b:G)(h:W λn=>P a.1 b.1 (op a b).1→Y n):W Y:=
 h.imp λ_ h n e=>h n e λn x l=>(total a.1 b.1).choose_spec.elim
 (·.elim λk h=>u _ (h.le (le_add_right k n)) (l.le (le_add_left n k))) λh=>(h.2 ⟨x,n,l⟩).elim
noncomputable def gen(i:Nat):G:=⟨g i⟩
theorem ext{a b:G}:E a.1 b.1→a=b:=congrArg ULift.up
