/- Carrier: trees built from the constants g0, g1, … by pairs ⟨a,b⟩. a · b is ⟨a,b⟩ unless a rule gives a hit. In a premise, a · b ⇒ h is a hit, and a · b ⇝ h is a hit or h = ⟨a,b⟩.
  ⟨⟨y,x⟩,x⟩ · x → z  if w · u ⇝ y, x · z ⇝ w
x = y fails at x = g0, y = g1. Below, trees and products are mirrored. -/
import JudgeProblem
set_option maxRecDepth 9999
set_option genSizeOf false
set_option genInjectivity false
namespace submission
inductive T|g (i:Nat)|c (i:Nat) (a b:T)
open Nat renaming lt_of_le_of_lt→ly,le_trans→lx,le_of_eq→lq
open T Nat
set_option autoImplicit true
abbrev C:=False
noncomputable abbrev p:=c zero
def E(a b:T):=a=b
def Er:E H H:=rfl
def Eb:(¬E H I→C)→E H I:=Classical.byContradiction
def E.s:E H I→E I H:=Eq.symm
def E.t:E H I→E I L→E H L:=Eq.trans
def E.u(e:E H I)(f:E L I):E H L:=Eq.trans e f.symm
def E.v(e:E I H):E I L→E H L:=Eq.trans e.symm
def E.l(e:E (c H L S) (c I Y J)):E L Y:=T.noConfusion e λ_ e _=>e
def E.r(e:E (c H L S) (c I Y J)):E S J:=T.noConfusion e λ_ _=>id
def E.z(e:E I S):E L Y→E (c H I L) (c H S Y):=congr (congrArg _ e)
def E.a(e:E Y (c H L S))(f:E Y (c I J M)):=(e.v f).l
def E.b(e:E Y (c H L S))(f:E Y (c I J M)):=(e.v f).r
noncomputable def tag:T→Nat:=T.rec (λi=>succ (i.add i)) λi _ _ _ _=>i.add i
def E.x(e:E H I):(tag H).beq (tag I)=false→C:=(ne_of_beq_eq_false · (congrArg tag e))
def O{r:Prop}:C→r:=False.elim
abbrev Rel:=Prop→T→T→T→Prop
def W(P:Nat→Prop):=∃k,∀n,Nat.le k n→P n
noncomputable def m:T→Nat:=T.rec (λ_=>1) λ_ _ _=>Nat.add
def m0(a):0<m a:=a.rec (λ_=>le.refl) λ_ _ _ h _=>le_add_right_of_le h
def ml:m I<m (c H I L):=Nat.lt_add_of_pos_right (m0 L)
def mr:m L<m (c H I L):=Nat.lt_add_of_pos_left (m0 I)
def D(k:Nat)(a b:T):=Nat.le ((m a).add k) (m b)
abbrev Le:=D zero
abbrev Lt:=D zero.succ
def Z:D zero H H:=le.refl
def dn(h:D H I S)(l:m L<m I):D H.succ L S:=lx (Nat.add_lt_add_right l H) h
def D.l(h:D H (c I L S) Y):D H.succ L Y:=dn h ml
def D.r(h:D H (c I L S) Y):D H.succ S Y:=dn h mr
def D.v:D H I L→D zero I L:=le_of_add_right_le
def Zl(h:D zero.succ I H→C):D zero H I:=Nat.le_of_not_lt h
def Zt(h:D zero I H→C):D zero.succ H I:=Nat.lt_of_not_le h
def E.d(e:E H I):D zero I H:=lq (congrArg m e.symm)
def D.e(h:D H I S)(e:E I L):D H L S:=e.rec h
def D.i(h:D H I S)(e:E L I):D H L S:=e.symm.rec h
def D.t(h:D H L Y)(l:D (succ I) S L):D H.succ S Y:=dn h (ly (le_add_right _ I) l)
def D.u(h:D H I S)(l:D zero L I):D H L S:=lx (Nat.add_le_add_right l H) h
def D.w(h:D (succ H) I L):D zero.succ I L:=ly (le_add_right _ H) h
def D.f{r:Prop}(h:D (succ H) I I):r:=O (Nat.not_lt.2 (le_add_right _ H) h)
def D.h(h:D H J Y)(e:E J (c I L S)):=(h.e e).l
def D.k(h:D H J Y)(e:E J (c I L S)):=(h.e e).r
def D.o{r:Prop}(h:D H Y S)(e:E Y (c I S L)):r:=(h.h e).f
def D.s{r:Prop}(h:D H Y S)(e:E Y (c I L S)):r:=(h.k e).f
def D.d{r:Prop}(h:D (succ H) L I)(e:E L I):r:=(h.e e).f
def D.F{r:Prop}(h:D (succ H) L I)(e:E I L):r:=(h.i e).f
section
class Rules where R:Rel→T→T→T→Prop
open Rules
variable [Rules]
def F(J:Rel)(a b o):=∀K:Rel,(∀⦃q x y h⦄,J q x y h→K q x y h)→R K a b o
def A:Nat→Rel:=Nat.rec (λ_ _ _ _=>C) λ_ J q a b o=>F J a b o∨q∧E o (p a b)
def A.z(h:A zero H I L S):C:=h
def up(n:Nat):∀q a b o,A n q a b o→A (succ n) q a b o:=n.rec (λ_ _ _ _=>O) λ_ i _ _ _ _=>Or.imp_left λf K u=>f K λ_ _ _ _ h=>u (i _ _ _ _ h)
def A.w:A H I L S Y→A (succ H) I L S Y:=up H I L S Y
def A.d(h:A (succ H) C I L S):R (A H) I L S:=Or.resolve_right h And.left _ λ_ _ _ _=>id
def A.y{r:Prop}:A H I L S Y→(E Y (p L S)→C)→(A H C L S Y→C)→r:=H.casesOn O λ_ h x y=>O<|Or.elim h (λf=>y (.inl f)) λv=>x v.2
def A.s:A H C I L S→A H True I L S:=H.casesOn id λ_=>Or.imp_right (·.1.elim)
def A.le{n}(h:A n I L S Y)(l:Nat.le n H):A H I L S Y:=l.rec h λ_=>A.w
def U(n):=∀⦃a b o x⦄,A n C a b o→A n C a b x→E o x
def A.q(h:A H C I L S)(u:U H)(l:A H C I L Y):E S Y:=u h l
def G:=ULift.{0} T
def total(a b):∃o,(∃n,A n C a b o)∨o=p a b∧¬∃o n,A n C a b o:=(Classical.em (∃o n,A n C a b o)).elim (.imp λ_=>.inl) λh=>⟨_,.inr ⟨rfl,h⟩⟩
noncomputable def op(a b:G):G:=⟨(total a.1 b.1).choose⟩
def atom(a b:G):∃k,∀n,Nat.le k n→A n True a.1 b.1 (op a b).1:=(total a.1 b.1).choose_spec.elim (·.elim λk h=>⟨k.succ,λ_=>A.le (n:=k.succ) (Or.imp_right (·.1.elim) h.w)⟩) λh=>⟨1,λ_=>A.le (n:=1) (.inr ⟨trivial,h.1⟩)⟩
def P(a b o):=∀n x,A n C a b x→E o x
def P.v(h:P I L S)(f:F (A H) I L Y):E S Y:=h H.succ Y (.inl f)
def P.i(h:P H I L)(e:E H S):P S I L:=e.rec h
def P.j(h:P H I L)(e:E I S):P H S L:=e.rec h
def Wp{Y:Nat→Prop}(u:∀n,U n)(a b:G)(h:W λn=>P a.1 b.1 (op a b).1→Y n):W Y:=h.imp λ_ h n e=>h n e λn x l=>(total a.1 b.1).choose_spec.elim (·.elim λk h=>u _ (h.le (le_add_right k n)) (l.le (le_add_left n k))) λh=>(h.2 ⟨x,n,l⟩).elim
noncomputable def gen(i:Nat):G:=⟨g i⟩
def ext{a b:G}:E a.1 b.1→a=b:=congrArg ULift.up
def A.u(h:A H C I L S):R (A H) I L S:=h.w.d
def A.i(h:A H I L S Y)(e:E L J):A H I J S Y:=e.rec h
def A.j(h:A H I L S Y)(e:E S J):A H I L J Y:=e.rec h
abbrev Ag n(K:Rel→T→T→T→Prop):=∀{a b o x},A (succ n) C a b o→A (succ n) C a b x→¬E o x→K (A n) a b o
attribute [irreducible] op
def Wa{P:Nat→Prop}(a b:G)(h:W λn=>A n True a.1 b.1 (op a b).1→P n):W P:=h.elim λj h=>(atom a b).elim λk l=>⟨j.add k,λn e=>h n (le_of_add_right_le e) (l n (le_of_add_left_le e))⟩
def Wi{P:Nat→Prop}(h:∀n,P n):W P:=⟨zero,λn _=>h n⟩
def We{P:Prop}(h:W λ_=>P):P:=h.elim λk h=>h k le.refl
theorem infinite:∃f:Nat→G,∀i j:Nat,f i=f j→i=j:=⟨gen,λ_ _ e=>T.noConfusion (congrArg (·.1) e) id⟩
def val{a b:G}(e:a=b):E a.1 b.1:=congrArg (λa:G=>a.1) e
end
abbrev C0(K:Rel)(a b o:T):=∀{x y z},E b (p a (p a x))→K True z y x→K True o a y→C
noncomputable instance rules:Rules:=⟨λK a b o=>C0 K a b o→C⟩
def D.E(h:D H S I)(e:E I L):D H S L:=e.rec h
def D.j(h:D zero H L)(l:D zero I S):D zero (p H I) (p L S):=@Nat.add_le_add (m H) (m L) (m I) (m S) h l
def D.x(h:D zero (c H I L) S):D zero (p L I) S:=lx (lq (Nat.add_comm (m L) (m I))) h
def D.a(h:D zero (c H (c I L S) Y) J):D zero (p L (p S Y)) J:=lx (lq (Nat.add_assoc (m L) (m S) (m Y)).symm) h
def D.b(h:D zero (c H (c I L S) Y) J):D zero (p S (p L Y)) J:=lx (lq ((Nat.add_left_comm (m S) (m L) (m Y)).trans (Nat.add_assoc ..).symm)) h
def D.A(h:D zero J (c H (c I L S) Y)):D zero J (p L (p S Y)):=lx h (lq (Nat.add_assoc (m L) (m S) (m Y)))
def D.C(h:D zero (c H L S) (c I Y J))(l:D zero Y L):D zero S J:=@Nat.le_of_add_le_add_left (m L) _ _ (lx h (Nat.add_le_add_right l (m J)))
def A.e(h:A H I L S Y)(e:E Y J):A H I L S J:=e.rec h
variable{a b o x y:T}{n:Nat}
def R0:A n True y x b→A n True o a x→F (A n) a (p a (p a b)) o:=λa b _ Y I=>I Er (Y a) (Y b)
def S0 n:=∀⦃a b o⦄,A n C a b o→Le (p a o) b
def S1 n:=∀⦃a b o⦄,A n C a b o→Le (p a a) b
def S2 n:=∀⦃a b o⦄,A n True a b o→Le o (p a b)
def S4 n:=∀⦃a b o x y⦄,A n True a b o→A n True x o (p b y)→E b x
def S5 n:=∀⦃a b o x y⦄,A n True a b o→A n True x o (p b y)→E o y
def S6 n:=∀⦃a b o x y⦄,A n True a (p b o) x→A n C y o x→C
def L0(I1:S1 n):S0 (succ n):=λ_ _ _=>λa=>Zl λb=>a.d λc d e=>e.y (λf=>d.y (λg=>(((b.v.e c).C Z).r.k g).o f) λg=>g.u λh=>(((b.v.e c).C Z).l.h (f.b h)).F (f.a h)) λf=>((((((b.v.j (b.v.j (I1 f))).A.e (c.z Er)).a.C Z).x.b.a.C Z).A.x.b.a.C Z).x.b.C Z).l.o c
def L1:S1 (succ n):=λ_ _ _=>λa=>Zl λb=>a.d λc=>((b.v.e c).C Z).l.f
def L2(J0:S0 (succ n)):S2 (succ n):=λ_ _ _=>λa=>Zl λb=>a.y (λc=>b.F c) λc=>(b.r.u (J0 c)).r.f
def L3(I0:S0 n):U (succ n):=λ_ _ _ _=>
 have A0:Ag n C0:=λa b c=>λd e f=>b.d λg h i=>have j:=(d.b g).r;e.y (λk=>f.y (λl=>h.y (λm=>have o:=k.b (j.t m);i.y (λp=>c (l.a (o.t p))) λp=>(I0 p).r.s (o.v l)) λm=>m.u λo=>i.y (λp=>(((((I0 m).E o).C Z).k (j.v k)).k l).F (o.b p)) λp=>
  ((((I0 m).r.k (j.v k)).k l).u (I0 p)).r.f) λl=>l.u λm=>i.y (λo=>h.y (λp=>(I0 l).r.s ((k.b (j.t p)).t o)) λp=>p.u λq=>O<|c ((m.a (o.b q)).u (o.a q))) λo=>o.u λp=>O<|c (m.a p)) λk=>k.u λl=>f.y (λm=>have o:=l.v m;have p:=o.r;i.y (λq=>
  h.y (λr=>(((((I0 k).E l).C Z).k (j.t r)).k q).F p) λr=>r.u λs=>O<|c ((o.l.v (p.t (q.b s)).l).u (q.a s))) λq=>q.u λr=>O<|c (o.l.v (p.t r).l)) λm=>m.u λo=>i.y (λp=>h.y (λq=>((((I0 k).r.k (j.t q)).k p).u (I0 m)).r.f) λq=>q.u λr=>O<|c ((o.a (p.b r)).u (p.a r))) λp=>
  p.u λq=>O<|c (o.a q);
 λa b=>Eb λc=>a.d (A0 a b c)
def L4(J0:S0 (succ n)):S4 (succ n):=λ_ _ _ _ _=>λa b=>Eb λc=>b.y (λd=>c d.l) λd=>d.d λe=>a.y (λf=>(((J0 d).E e).C Z).l.F (e.b f)) λf=>((J0 d).r.l.u (J0 f)).r.f
def L5(J0:S0 (succ n))(J4:S4 (succ n)):S5 (succ n):=λ_ _ _ _ _=>λa b=>Eb λc=>b.y (λd=>c d.r.s) λd=>d.d λe=>a.y (λf=>(e.b f).s.d.l.F (J4 a b)) λf=>((J0 d).r.l.u (J0 f)).r.f
def L6(I0:S0 n)(J0:S0 (succ n))(I2:S2 n)(I3:U n)(I5:S5 n)(I6:S6 n):S6 (succ n):=λ_ _ _ _ _=>λa b=>b.d λc d e=>a.y (λf=>((J0 b).r.k f).r.f) λf=>f.d λg h i=>have j:=c.a g.r;have k:=I5 i (h.e ((c.b g.r).v (j.z Er)));d.y (λl=>e.y (λm=>((I2 i).k (k.t l)).d (m.t (Er.z j))) λm=>
  i.y (λo=>(I0 m).r.d ((l.b (k.v o)).u j)) λo=>(o.q I3 (m.j j)).s.d.s (k.t l)) λl=>i.y (λm=>((I2 e).u (I0 l)).r.d ((k.v m).u (Er.z j))) λm=>e.y (λo=>I6 (l.j o).s ((m.j j.s).e k)) λo=>(I0 l).r.d (k.v (m.q I3 (o.j j)))
theorem all (n:Nat):S0 n∧S1 n∧S2 n∧U n∧S4 n∧S5 n∧S6 n:=n.rec ⟨λ_ _ _ h=>O h.z,λ_ _ _ h=>O h.z,λ_ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ _ h=>O h.z,λ_ _ _ _ _ h=>O h.z,λ_ _ _ _ _ h=>O h.z⟩ λn I=>have J0:=@L0 n I.2.1;have J1:=@L1 n;have J2:=@L2 n J0;have J3:=@L3 n I.1;have J4:=@L4 n J0;have J5:=@L5 n J0 J4;have J6:=@L6 n I.1 J0 I.2.2.1 I.2.2.2.1 I.2.2.2.2.2.1 I.2.2.2.2.2.2;⟨J0,J1,J2,J3,J4,J5,J6⟩
theorem M0{a b o x y z u v}(n:Nat):A n True a b x→A n True o x y→A n True b y z→A n True b z u→P b u v→E a v:=have I0:=(all n).1;have I3:=(all n).2.2.2.1;have I5:=(all n).2.2.2.2.2.1;have I6:=(all n).2.2.2.2.2.2;λa b c d e=>Eb λf=>
  open T in c.y (λg=>d.y (λh=>f ((e.j (h.t (Er.z g))).v (R0 b a)).s) λh=>h.u λi j k=>have l:=I5 a (b.e (g.b i));a.y (λm=>k.y (λo=>j.y (λp=>(m.b (l.t p)).d.s o) λp=>p.u λq=>(((I0 p).E o).C (o.a q).s.d).s (l.v m)) λo=>j.y (λp=>(I0 o).r.F (m.b (l.t p))) λp=>
  ((I0 o).r.u (I0 p)).r.s (l.v m)) λm=>m.u λo=>k.y (λp=>I6 (j.j p) (m.e l)) λp=>p.u λq=>have r:=p.q I3 (m.i (o.a q));j.y (λs=>(l.t s).d.r.d r) λs=>(I0 s).r.F (r.t l)) λg=>g.u λh i j=>have k:=I5 a (b.e h);a.y (λl=>have m:=k.v l;have o:=m.r;i.y (λp=>
  j.y (λq=>q.d.r.s (o.v p)) λq=>q.u λr s t=>have u:=(m.l.v (o.v p)).b (m.l.v r);t.y (λv=>s.y (λw=>(w.d.r.h v).s u) λw=>w.u λx=>(v.b x).d.l.o ((v.a x).v u)) λv=>(I0 v).l.o u) λp=>p.u λq r s=>j.y (λt=>have u:=q.v t;have v:=o.u u.r;s.y (λw=>
  r.y (λx=>(x.d.r.h w).s v) λx=>x.u λy=>((u.l.v (w.b y)).d.l.h ((w.a y).v v)).d u.l) λw=>(I0 w).l.o v) λt=>(((I0 p).r.e o).u (I0 t)).r.f) λl=>(I0 l).r.o k
theorem Y(n:Nat):E (g 0) (g 1)→C:=λa=>a.x rfl
noncomputable instance magma:Magma G:=⟨λa b=>op b a⟩
theorem goal:Goal:=⟨G,magma,λ_ _ _=>ext (We (Wp (λn=>(all n).2.2.2.1) _ _<|Wa _ _<|Wa _ _<|Wa _ _<|Wa _ _<|Wi M0)),λh=>(We (Wi Y):E _ _→C) (val (h (gen 0) (gen 1)))⟩
end submission
theorem submission:Goal:=submission.goal
