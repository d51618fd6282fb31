/- Carrier: trees built from the constants g0, g1, … by pairs ⟨a,b⟩. a · b is ⟨a,b⟩ unless a rule gives a hit. In a premise, a · b ⇒ h is a hit, and a · b ⇝ h is a hit or h = ⟨a,b⟩.
  x · ⟨x,y⟩ → z  if ⟨w,⟨z,z⟩⟩ · x ⇝ y
x = y fails at x = g0, y = g1. -/
import JudgeProblem
set_option maxRecDepth 9999
set_option genSizeOf false
set_option genInjectivity false
namespace submission
inductive T|g (i:Nat)|c (i:Nat) (a b:T)
open T Nat
noncomputable abbrev p:=c zero
def E (a b:T):=a=b
theorem Er{a}:E a a:=rfl
theorem Eb{a b}:(¬E a b→False)→E a b:=Classical.byContradiction
theorem E.s{a b}:E a b→E b a:=Eq.symm
theorem E.t{a b d}:E a b→E b d→E a d:=Eq.trans
theorem E.u{a b d}(e:E a b)(f:E d b):E a d:=Eq.trans e f.symm
theorem E.v{a b d}(e:E b a):E b d→E a d:=Eq.trans e.symm
theorem E.l{i j a b x y}(e:E (c i a b) (c j x y)):E a x:=T.noConfusion e λ_ e _=>e
theorem E.r{i j a b x y}(e:E (c i a b) (c j x y)):E b y:=T.noConfusion e λ_ _=>id
theorem E.z{i a b x y}(e:E a x):E b y→E (c i a b) (c i x y):=congr (congrArg _ e)
noncomputable def tag:T→Nat:=T.rec (λi=>succ (i.add i)) λi _ _ _ _=>i.add i
theorem E.x{a b}(e:E a b):(tag a).beq (tag b)=false→False:=(ne_of_beq_eq_false · (congrArg tag e))
abbrev Rel:=Prop→T→T→T→Prop
def W (P:Nat→Prop):=∃k,∀n,Nat.le k n→P n
noncomputable def m:T→Nat:=T.rec (λ_=>1) λ_ _ _=>Nat.add
theorem m0 (a):0<m a:=a.rec (λ_=>le.refl) λ_ _ _ h _=>le_add_right_of_le h
theorem ml{i a b}:m a<m (c i a b):=Nat.lt_add_of_pos_right (m0 b)
theorem mr{i a b}:m b<m (c i a b):=Nat.lt_add_of_pos_left (m0 a)
def D (k:Nat) (a b:T):=Nat.le ((m a).add k) (m b)
abbrev Le:=D zero
abbrev Lt:=D zero.succ
theorem Z{a}:D zero a a:=le.refl
theorem dn{k a b d}(h:D k a d)(l:m b<m a):D k.succ b d:=
 Nat.le_trans (Nat.add_lt_add_right l k) h
theorem D.l{k i a b d}(h:D k (c i a b) d):D k.succ a d:=dn h ml
theorem D.r{k i a b d}(h:D k (c i a b) d):D k.succ b d:=dn h mr
theorem D.v{k a b}:D k a b→D zero a b:=le_of_add_right_le
theorem Zl{a b}(h:D zero.succ b a→False):D zero a b:=Nat.le_of_not_lt h
theorem Zt{a b}(h:D zero b a→False):D zero.succ a b:=Nat.lt_of_not_le h
theorem E.d{a b}(e:E a b):D zero b a:=Nat.le_of_eq (congrArg m e.symm)
theorem D.e{k a b d}(h:D k a d)(e:E a b):D k b d:=Eq.subst (motive:=(D k · d)) e h
theorem D.i{k a b d}(h:D k a d)(e:E b a):D k b d:=Eq.subst (motive:=(D k · d)) e.symm h
theorem D.t{k j a b d}(h:D k a d)(l:D (succ j) b a):D k.succ b d:=
 dn h (Nat.lt_of_le_of_lt (le_add_right _ j) l)
theorem D.u{k a b d}(h:D k a d)(l:D zero b a):D k b d:=Nat.le_trans (Nat.add_le_add_right l k) h
theorem D.w{k a b}(h:D (succ k) a b):D zero.succ a b:=Nat.lt_of_le_of_lt (le_add_right _ k) h
theorem D.f{k a}(h:D (succ k) a a):False:=Nat.not_lt.2 (le_add_right _ k) h
section
class Rules where R:Rel→T→T→T→Prop
open Rules
variable [Rules]
def F (J:Rel) (a b o):=∀K:Rel,(∀q x y h,J q x y h→K q x y h)→R K a b o
def A:Nat→Rel:=Nat.rec (λ_ _ _ _=>False) λ_ J q a b o=>F J a b o∨q∧E o (p a b)
theorem A.z{q a b o}(h:A zero q a b o):False:=h
theorem up (n:Nat):∀q a b o,A n q a b o→A (succ n) q a b o:=
 n.rec (λ_ _ _ _=>False.elim) λ_ i _ _ _ _=>Or.imp_left λf K u=>f K λ_ _ _ _ h=>u _ _ _ _ (i _ _ _ _ h)
theorem A.w{n q a b o}:A n q a b o→A (succ n) q a b o:=up n q a b o
theorem A.d{n a b o}(h:A (succ n) False a b o):R (A n) a b o:=
 Or.resolve_right h And.left _ λ_ _ _ _=>id
theorem A.y{n q a b o}:A n q a b o→(E o (p a b)→False)→(A n False a b o→False)→False:=
 n.casesOn False.elim λ_ h x y=>Or.elim h (λf=>y (.inl f)) λv=>x v.2
theorem A.s{n a b o}:A n False a b o→A n True a b o:=
 n.casesOn id λ_=>Or.imp_right (·.1.elim)
theorem A.le{n k q a b o}(h:A n q a b o)(l:Nat.le n k):A k q a b o:=l.rec h λ_=>A.w
def U (n):=∀⦃a b o x⦄,A n False a b o→A n False a b x→E o x
theorem A.q{n a b o x}(h:A n False a b o)(u:U n)(l:A n False a b x):E o x:=u h l
def G:=ULift.{0} T
theorem total (a b):∃o,(∃n,A n False a b o)∨o=p a b∧¬∃o n,A n False a b o:=
 (Classical.em (∃o n,A n False a b o)).elim (.imp λ_=>.inl) λh=>⟨_,.inr ⟨rfl,h⟩⟩
noncomputable def op (a b:G):G:=⟨(total a.1 b.1).choose⟩
theorem atom (a b:G):∃k,∀n,Nat.le k n→A n True a.1 b.1 (op a b).1:=(total a.1 b.1).choose_spec.elim
 (·.elim λk h=>⟨k.succ,λ_=>A.le (n:=k.succ) (Or.imp_right (·.1.elim) h.w)⟩)
 λh=>⟨1,λ_=>A.le (n:=1) (.inr ⟨trivial,h.1⟩)⟩
def P (a b o):=∀n x,A n False a b x→E o x
theorem P.v{n a b o x}(h:P a b o)(f:F (A n) a b x):E o x:=h n.succ x (.inl f)
theorem P.i{a b o x}(h:P a b o)(e:E a x):P x b o:=Eq.subst (motive:=(P · b o)) e h
theorem P.j{a b o x}(h:P a b o)(e:E b x):P a x o:=Eq.subst (motive:=(P a · o)) e h
theorem Wp{Y:Nat→Prop} (u:∀n,U n) (a b:G) (h:W λn=>P a.1 b.1 (op a b).1→Y n):W Y:=
 h.imp λ_ h n e=>h n e λn x l=>(total a.1 b.1).choose_spec.elim
 (·.elim λk h=>u _ (h.le (le_add_right k n)) (l.le (le_add_left n k))) λh=>(h.2 ⟨x,n,l⟩).elim
noncomputable def gen (i:Nat):G:=⟨g i⟩
theorem ext{a b:G}:E a.1 b.1→a=b:=congrArg ULift.up
theorem A.u{n a b o}(h:A n False a b o):R (A n) a b o:=h.w.d
theorem A.i{n q a b o x}(h:A n q a b o)(e:E a x):A n q x b o:=Eq.subst (motive:=(A n q · b o)) e h
theorem A.j{n q a b o x}(h:A n q a b o)(e:E b x):A n q a x o:=Eq.subst (motive:=(A n q a · o)) e h
attribute [irreducible] op
theorem Wa{P:Nat→Prop} (a b:G) (h:W λn=>A n True a.1 b.1 (op a b).1→P n):W P:=h.elim λj h=>
 (atom a b).elim λk l=>⟨j.add k,λn e=>h n (le_of_add_right_le e) (l n (le_of_add_left_le e))⟩
theorem Wi{P:Nat→Prop} (h:∀n,P n):W P:=⟨zero,λn _=>h n⟩
theorem We{P:Prop} (h:W λ_=>P):P:=h.elim λk h=>h k le.refl
theorem infinite:∃f:Nat→G,∀i j:Nat,f i=f j→i=j:=⟨gen,λ_ _ e=>T.noConfusion (congrArg (·.1) e) id⟩
theorem val{a b:G}(e:a=b):E a.1 b.1:=congrArg (λa:G=>a.1) e
end
abbrev C0 (K:Rel) (a b o:T):=∀{x y},E b (p a x)→K True (p y (p o o)) a x→False
noncomputable instance rules:Rules:=⟨λK a b o=>C0 K a b o→False⟩
theorem R0{a b o x n}:A n True (p x (p o o)) a b→F (A n) a (p a b) o:=λa _ Y I=>I Er (Y _ _ _ _ a)
def S0 (n):=∀⦃a b o⦄,A n False a b o→Lt a b
def S1 (n):=∀⦃a b o⦄,A n False a b o→Le (p o o) b
theorem L0{n}:S0 (succ n):=λ_ _ _=>λa=>Zt λb=>a.d λc _=>(b.e c).l.f
theorem L1{n}(I0:S0 n):S1 (succ n):=λ_ _ _=>λa=>Zl λb=>a.d λc d=>d.y (λe=>((b.e c).r.e e).l.r.f) λe=>((b.e c).l.t (I0 e)).r.f
theorem L2{n}(I1:S1 n):U (succ n):=λ_ _ _ _=>
 have A0{a b o x}:A (succ n) False a b o→A (succ n) False a b x→¬E o x→C0 (A n) a b o:=λa b c=>λd e=>b.d λf g=>have h:=(d.v f).r;e.y (λi=>g.y (λj=>c (i.v (h.t j)).l.r.l) λj=>
  ((I1 j).l.e (h.v i)).r.f) λi=>i.u λj _=>g.y (λk=>((I1 i).l.e (h.t k)).r.f) λk=>k.u λl _=>c (j.v l).l.r.l;
 λa b=>Eb λc=>a.d (A0 a b c)
theorem all (n:Nat):S0 n∧S1 n∧U n:=n.rec ⟨λ_ _ _ h=>h.z.elim,λ_ _ _ h=>h.z.elim,λ_ _ _ _ h=>h.z.elim⟩ λn I=>have J0:=@L0 n;have J1:=@L1 n I.1;have J2:=@L2 n I.2.1;⟨J0,J1,J2⟩
theorem M{a b o x y z u v}(n:Nat):A n True a a x→A n True o x y→A n True y b z→A n True b z u→P b u v→E a v:=have I0:=(all n).1;have I1:=(all n).2.1;λa b c d e=>
  Eb λf=>a.y (λg=>b.y (λh=>d.y (λi=>f ((e.j i).v (R0 (c.i (h.t (Er.z g))))).s) λi=>i.u λj k=>c.y (λl=>k.y (λm=>have n:=h.v ((j.v l).l.v ((j.v l).r.v m));have o:=((g.v n.r).t (j.v l).l).t h;(((n.l.v (o.l.v o.r)).t g).l.d.e (o.l.t n.l)).l.f) λm=>
  ((I1 m).l.e (j.v l).r).f) λl=>((I1 l).l.e j).l.f) λh=>h.u λi j=>j.y (λk=>(((g.v i).r.t k).d.r.i (g.v i).l).f) λk=>((I1 k).l.e ((g.v i).r.v (g.v i).l)).f) λg=>
  (I0 g).f
theorem Y(n:Nat):E (g 0) (g 1)→False:=λa=>a.x rfl
noncomputable instance magma:Magma G:=⟨op⟩
theorem goal:Goal:=⟨G,magma,λx0 x1 x2=>ext (We (Wp (λn=>(all n).2.2) x1 (op x1 (op (op x2 (op x0 x0)) x1)) (Wa x1 (op (op x2 (op x0 x0)) x1) (Wa (op x2 (op x0 x0)) x1 (Wa x2 (op x0 x0) (Wa x0 x0 (Wi M))))))),λh=>(We (Wi Y):E _ _→False) (val (h (gen 0) (gen 1)))⟩
end submission
theorem submission:Goal:=submission.goal
