/- Carrier: trees built from the constants g0, g1, … by pairs ⟨a,b⟩. a · b is ⟨a,b⟩ unless a rule gives a hit. In a premise, a · b ⇒ h is a hit, and a · b ⇝ h is a hit or h = ⟨a,b⟩.
  x · ⟨y,x⟩ → z  if v · u ⇝ y, w · x ⇝ u, z · x ⇝ w
x = y fails at x = g0, y = g1. -/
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
abbrev C0(K:Rel)(a b o:T):=∀{x y z u},E b (p x a)→K True u z x→K True y a z→K True o a y→C
noncomputable instance rules:Rules:=⟨λK a b o=>C0 K a b o→C⟩
def D.j(h:D zero H L)(l:D zero I S):D zero (p H I) (p L S):=@Nat.add_le_add (m H) (m L) (m I) (m S) h l
def D.G(h:D zero.succ H I):D zero (p H (g zero)) I:=h
def D.x(h:D zero (c H I L) S):D zero (p L I) S:=lx (lq (Nat.add_comm (m L) (m I))) h
def D.a(h:D zero (c H (c I L S) Y) J):D zero (p L (p S Y)) J:=lx (lq (Nat.add_assoc (m L) (m S) (m Y)).symm) h
def D.b(h:D zero (c H (c I L S) Y) J):D zero (p S (p L Y)) J:=lx (lq ((Nat.add_left_comm (m S) (m L) (m Y)).trans (Nat.add_assoc ..).symm)) h
def D.A(h:D zero J (c H (c I L S) Y)):D zero J (p L (p S Y)):=lx h (lq (Nat.add_assoc (m L) (m S) (m Y)))
def D.C(h:D zero (c H L S) (c I Y J))(l:D zero Y L):D zero S J:=@Nat.le_of_add_le_add_left (m L) _ _ (lx h (Nat.add_le_add_right l (m J)))
def A.e(h:A H I L S Y)(e:E Y J):A H I L S J:=e.rec h
variable{a b o x y z:T}{n:Nat}
def R0:A n True z y b→A n True x a y→A n True o a x→F (A n) a (p b a) o:=λa b c _ Y I=>I Er (Y a) (Y b) (Y c)
def S0 n:=∀⦃a b o⦄,A n C a b o→Lt a b
def S1 n:=∀⦃a b o⦄,A n C a b o→Lt o b
def S2 n:=∀⦃a b o⦄,A n True a b o→Le o (p a b)
def S4 n:=∀⦃a b o x y⦄,A n True a (p b o) x→A n C x o y→E a o
def S5 n:=∀⦃a b o x⦄,A n C a (p b a) o→A n True x a b→C
def L0:S0 (succ n):=λ_ _ _=>λa=>Zt λb=>a.d λc=>b.s c
def L1(I0:S0 n)(I1:S1 n)(I2:S2 n):S1 (succ n):=λ_ _ _=>λa=>Zt λb=>a.d λc d e f=>f.y (λg=>e.y (λh=>d.y (λi=>(((b.h c).k i).h h).o g) λi=>i.u λj k l m=>have o:=h.v j;have p:=o.r;k.y (λq=>have r:=g.b (o.l.t q);l.y (λs=>(r.t s).d.r.F p) λs=>
  (I1 s).d (r.v p)) λq=>((((((b.j ((I2 l).j ((I2 m).j (I1 q).G))).x.b.b.a.e ((o.l.v g).z Er)).a.C Z).A.x.b.a.C Z).x.b.C p.d).x.b.C (c.t (Er.z p)).d).l.f) λh=>(I0 h).s g) λg=>((b.k c).t (I0 g)).f
def L2(J1:S1 (succ n)):S2 (succ n):=λ_ _ _=>λa=>Zl λb=>a.y (λc=>b.F c) λc=>(b.r.t (J1 c)).f
def L3(I0:S0 n)(I1:S1 n)(I3:U n)(I5:S5 n):U (succ n):=λ_ _ _ _=>
 have A0:Ag n C0:=λa b c=>λd e f g=>b.d λh i j k=>have l:=d.a h;e.y (λm=>open T in f.y (λo=>g.y (λp=>i.y (λq=>have r:=m.b (l.t q);j.y (λs=>have t:=o.a (r.t s);k.y (λu=>c (p.a (t.t u))) λu=>(I1 u).s (t.v p)) λs=>(I1 s).s (r.v o)) λq=>
  q.u λr=>j.y (λs=>I5 (q.j r) ((k.j (r.b s).s).e (r.a s).s)) λs=>((((I1 q).k (l.v m)).k o).t (I1 s)).f) λp=>p.u λq=>k.y (λr=>j.y (λs=>i.y (λt=>(I1 p).s (((o.v (m.b (l.t t))).t s).l.t r)) λt=>t.u λu=>O<|I5 (t.j (s.t (Er.z (s.b u)))) (k.j (s.b u))) λs=>
  (I0 s).s r) λr=>r.u λs=>O<|c (q.b s)) λo=>o.u λp=>g.y (λq=>q.d.r.s p) λq=>q.u λr=>have s:=p.b r;i.y (λt=>j.y (λu=>((s.v ((q.q I3 (o.i s)).t ((m.b (l.t t)).t u))).d.r.k p).d s) λu=>u.u λv=>k.y (λw=>((s.v ((p.b v).t w)).d.r.k p).d s) λw=>
  w.u λx=>O<|c (s.v (p.b x))) λt=>t.u λu=>j.y (λv=>I5 (t.j u) ((k.j (u.b v).s).e (u.a v).s)) λv=>v.u λw=>((I1 t).k (l.v m)).F (v.q I3 (o.i (p.b w)))) λm=>m.u λo=>f.y (λp=>I5 (m.j o) ((g.j (o.b p).s).e (o.a p).s)) λp=>p.u λq=>g.y (λr=>
  r.d.r.s q) λr=>r.u λs=>have t:=q.b s;have u:=r.q I3 (p.i t);i.y (λv=>have w:=(I1 m).k (l.t v);j.y (λx=>((w.k x).k q).d u) λx=>x.u λy=>w.d (x.q I3 (p.i (q.b y)))) λv=>v.u λw=>j.y (λx=>I5 (v.j w) ((k.j (w.b x).s).e (w.a x).s)) λx=>
  x.u λy=>k.y (λz=>((o.b ((t.v u).v (t.v ((q.b y).t z)))).d.k q).s (t.t ((t.v u).t o))) λz=>z.u λA=>O<|c (t.v (q.b A));
 λa b=>Eb λc=>a.d (A0 a b c)
def L4:S4 (succ n):=λ_ _ _ _ _=>λa b=>Eb λc=>b.d λd=>a.y (λe=>e.d.r.r.s d) λe=>e.d λf=>O<|c f.r.s
def L5(I1:S1 n)(J1:S1 (succ n))(J3:U (succ n))(I5:S5 n):S5 (succ n):=λ_ _ _ _=>λa b=>a.d λc d e f=>b.y (λg=>d.y (λh=>have i:=g.b (c.l.t h);e.y (λj=>(i.t j).d.r.f) λj=>(I1 j).F i) λh=>h.u λi=>e.y (λj=>I5 (h.j i) ((f.j (i.b j).s).e (i.a j).s)) λj=>
  (((I1 h).k (c.l.v g)).t (I1 j)).f) λg=>g.d λh=>d.y (λi=>e.y (λj=>((J1 g).k (c.l.t i)).s j) λj=>j.u λk=>(g.q J3 (j.i (h.b k).s).w).s.d.s (c.l.t i)) λi=>i.u λj=>e.y (λk=>I5 (i.j j) ((f.j (j.b k).s).e (j.a k).s)) λk=>k.u λl=>(I1 i).d (c.l.v (g.q J3 (k.i (h.b l).s).w))
theorem all (n:Nat):S0 n∧S1 n∧S2 n∧U n∧S4 n∧S5 n:=n.rec ⟨λ_ _ _ h=>O h.z,λ_ _ _ h=>O h.z,λ_ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z⟩ λn I=>have J0:=@L0 n;have J1:=@L1 n I.1 I.2.1 I.2.2.1;have J2:=@L2 n J1;have J3:=@L3 n I.1 I.2.1 I.2.2.2.1 I.2.2.2.2.2;have J4:=@L4 n;have J5:=@L5 n I.2.1 J1 J3 I.2.2.2.2.2;⟨J0,J1,J2,J3,J4,J5⟩
theorem M0{a b o x y z u v}(n:Nat):A n True a b x→A n True x b y→A n True o y z→A n True z b u→P b u v→E a v:=have I1:=(all n).2.1;have I3:=(all n).2.2.2.1;have I4:=(all n).2.2.2.2.1;have I5:=(all n).2.2.2.2.2;λa b c d e=>Eb λf=>
  d.y (λg=>f ((e.j g).v (R0 c b a)).s) λg=>g.u λh=>b.y (λi=>have j:=I4 (c.j i) g;c.y (λk=>k.d.l.s (j.t h)) λk=>I5 (k.j (i.t (Er.z j.s))) (a.j j.s)) λi=>i.u λj=>have k:=h.b j;a.y (λl=>(l.d.r.k h).d k) λl=>l.u λm=>have o:=i.q I3 (l.i ((h.b m).v k));c.y (λp=>
  (k.v p).d.r.d o) λp=>(I1 p).d (k.u o)
theorem Y(n:Nat):E (g 0) (g 1)→C:=λa=>a.x rfl
noncomputable instance magma:Magma G:=⟨op⟩
theorem goal:Goal:=⟨G,magma,λ_ _ _=>ext (We (Wp (λn=>(all n).2.2.2.1) _ _<|Wa _ _<|Wa _ _<|Wa _ _<|Wa _ _<|Wi M0)),λh=>(We (Wi Y):E _ _→C) (val (h (gen 0) (gen 1)))⟩
end submission
theorem submission:Goal:=submission.goal
