/- Carrier: trees built from the constants g0, g1, … by pairs ⟨a,b⟩. a · b is ⟨a,b⟩ unless a rule gives a hit. In a premise, a · b ⇒ h is a hit, and a · b ⇝ h is a hit or h = ⟨a,b⟩.
  ⟨x,y⟩ · x → z  if v · z ⇝ y, z · x ⇝ w, w · u ⇝ v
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
abbrev C0(K:Rel)(a b o:T):=∀{x y z u},E b (p x a)→K True o u x→K True a o y→K True z y u→C
noncomputable instance rules:Rules:=⟨λK a b o=>C0 K a b o→C⟩
def A.e(h:A H I L S Y)(e:E Y J):A H I L S J:=e.rec h
variable{a b o x y z:T}{n:Nat}
def R0:A n True o z b→A n True a o x→A n True y x z→F (A n) a (p b a) o:=λa b c _ Y I=>I Er (Y a) (Y b) (Y c)
def S0 n:=∀⦃a b o⦄,A n C a b o→Lt a b
def S2 n:=∀⦃a b o x y⦄,A n True a b o→A n C o x y→Lt y x
def S3 n:=∀⦃a b⦄,A n True a b b→C
def S4 n:=∀⦃a b o x y⦄,A n True a b o→A n C x y o→Lt o y
def S5 n:=∀⦃a b o x y⦄,A n True a b (p o x)→A n True y x b→E a x
def S6 n:=∀⦃a b o x y⦄,A n True a b (p o x)→A n True y x b→Lt x y
def L0:S0 (succ n):=λ_ _ _=>λa=>Zt λb=>a.d λc=>b.s c
def L1(I0:S0 n)(I2:S2 n)(I3:S3 n)(I4:S4 n)(I5:S5 n)(I6:S6 n):U (succ n):=λ_ _ _ _=>
 have A0:Ag n C0:=λa b c=>λd e f g=>b.d λh i j k=>have l:=d.a h;open T in e.y (λm=>i.y (λo=>c (m.a (l.t o))) λo=>have p:=I4 e (o.e l.s);have q:=p.e m;o.u λr=>k.y (λs=>I3 (j.e (r.b s).s)) λs=>s.u λt u v w=>j.y (λx=>u.y (λy=>have z:=(t.a x).v y;f.y (λA=>
  g.y (λB=>((q.r.k B).h A).o z) λB=>B.u λC D E F=>have G:=A.v C;D.y (λJ=>q.r.F (z.a (G.l.t J))) λJ=>J.u λK=>F.y (λL=>I3 (E.e (K.b L).s)) λL=>E.y (λM=>(((p.e (m.t ((G.r.z Er).u M))).t (I2 B.s (L.i (I5 (F.e K) E)))).t (I2 B.s J)).o (G.l.v z)) λM=>
  ((I6 (F.e K) E).t (I0 M)).f) λA=>(q.l.t (I0 A)).o z) λy=>y.u λz=>((I6 (w.e z) v).k r).F (I5 (k.e r) j)) λx=>((I6 (k.e r) j).t (I0 x)).f) λm=>have o:=I4 i (m.e l);m.u λp=>g.y (λq=>I3 (f.e (p.b q).s)) λq=>q.u λr s t u=>f.y (λv=>s.y (λw=>
  have x:=(r.a v).v w;i.y (λy=>have z:=o.e y;j.y (λA=>k.y (λB=>((z.r.k B).h A).o x) λB=>B.u λC D E F=>have G:=A.v C;D.y (λJ=>z.r.F (x.a (G.l.t J))) λJ=>J.u λK=>F.y (λL=>I3 (E.e (K.b L).s)) λL=>E.y (λM=>(((o.e (l.v ((l.t y).t ((G.r.z Er).u M)))).t (I2 B.s (L.i (I5 (F.e K) E)))).t (I2 B.s J)).o (G.l.v x)) λM=>
  ((I6 (F.e K) E).t (I0 M)).f) λA=>(z.l.t (I0 A)).o x) λy=>y.u λz=>k.y (λA=>I3 (j.e (z.b A).s)) λA=>A.u λB C D E=>j.y (λF=>C.y (λG=>c ((p.v (x.a ((B.a F).v G))).t z).r) λG=>G.u λJ=>((I6 (E.e J) D).k z).F (I5 (k.e z) j)) λF=>((I6 (k.e z) j).t (I0 F)).f) λw=>
  w.u λx=>((I6 (u.e x) t).k p).F (I5 (g.e p) f)) λv=>((I6 (g.e p) f).t (I0 v)).f;
 λa b=>Eb λc=>a.d (A0 a b c)
def L2(I6:S6 n):S2 (succ n):=λ_ _ _ _ _=>λ_ a=>Zt λb=>a.d λc d e f=>d.y (λg=>(b.h c).o g) λg=>g.u λh=>((b.k c).t (I6 (f.e h) e)).f
def L3(I1:U n)(J1:U (succ n))(J2:S2 (succ n))(I3:S3 n):S3 (succ n):=λ_ _=>λa=>a.y (λb=>b.d.r.f) λb=>b.d λc d e f=>d.y (λg=>g.d.l.o c) λg=>g.u λh=>f.y (λi=>I3 (e.e (h.b i).s)) λi=>i.u λj k=>e.y (λl=>(J2 k.w (b.i (j.a l).s)).f) λl=>
  have m:=((c.v (b.q J1 l.w)).t j).r;((c.v ((h.v (i.q I1 ((l.i m).j (b.q J1 l.w)))).t j).r).u m).s.d.r.f
def L4(I1:U n)(I2:S2 n)(J2:S2 (succ n))(I3:S3 n):S4 (succ n):=λ_ _ _ _ _=>λa b=>Zt λc=>b.d λd e f g=>e.y (λh=>(c.h d).o h) λh=>h.u λi=>g.y (λj=>I3 (f.e (i.b j).s)) λj=>j.u λk l m o=>f.y (λp=>(c.t (J2 l.w (b.i (k.a p).s))).f) λp=>
  open T in p.u λq r s t=>l.y (λu=>r.y (λv=>(((v.d.l.h k).h u).k i).o q) λv=>v.u λw=>t.y (λx=>I3 (s.e (w.b x).s)) λx=>x.u λy z=>s.y (λA=>(c.t (J2 z.w (b.i (y.a A).s))).f) λA=>A.u λB=>have C:=A.q I1 (j.i (k.b B));(((J2 a h.w).k ((x.q I1 ((h.i ((y.v C).t i).r.s).j C.s)).v w)).h k).o u) λu=>
  u.u λv=>o.y (λw=>I3 (m.e (v.b w).s)) λw=>w.u λx y=>m.y (λz=>r.y (λA=>(((I2 y (j.i (x.a z).s)).k i).h q).o A) λA=>A.u λB=>t.y (λC=>I3 (s.e (B.b C).s)) λC=>C.u λD E=>s.y (λF=>(c.t (J2 E.w (b.i (D.a F).s))).f) λF=>F.u λG=>((J2 y.w (b.i ((x.a z).t (k.b G)).s)).u c).f) λz=>
  z.u λA=>have B:=(i.b A).v q;r.y (λC=>(C.d.l.k k).o B) λC=>C.u λD=>t.y (λE=>I3 (s.e (D.b E).s)) λE=>E.u λF G=>s.y (λJ=>(c.t (J2 G.w (b.i (F.a J).s))).f) λJ=>J.u λK=>(k.b K).s.d.s B
def L5(I0:S0 n)(J1:U (succ n))(J2:S2 (succ n))(I3:S3 n)(J3:S3 (succ n))(I5:S5 n):S5 (succ n):=λ_ _ _ _ _=>λa b=>Eb λc=>a.y (λd=>J3 (b.e d.r.s)) λd=>d.d λe f g h=>b.y (λi=>c (e.b i)) λi=>i.d λj k l m=>f.y (λo=>k.y (λp=>((p.d.l.h e).h o).r.o j) λp=>
  p.u λq=>m.y (λr=>I3 (l.e (q.b r).s)) λr=>l.y (λs=>r.u λt u=>(((J2 u.w (i.i (s.a t))).h e).h o).r.f) λs=>s.u λt=>(((I0 r).h ((I5 (m.e q) l).t e)).h o).d (d.q J1 (s.i (e.b t).s).w)) λo=>o.u λp=>h.y (λq=>I3 (g.e (p.b q).s)) λq=>g.y (λr=>
  q.u λs t=>have u:=J2 t.w (d.i (r.a s));k.y (λv=>(u.r.h j).o v) λv=>v.u λw=>m.y (λx=>I3 (l.e (w.b x).s)) λx=>l.y (λy=>x.u λz A=>(u.r.t (J2 A.w (i.i (y.a z)))).f) λy=>y.u λz=>((J2 t.w (i.i ((e.b z).v (r.a s)))).t u).r.f) λr=>r.u λs=>
  O<|c s.r.s
def L6(J3:S3 (succ n))(J5:S5 (succ n))(I6:S6 n):S6 (succ n):=λ_ _ _ _ _=>λa b=>Zt λc=>a.y (λd=>J3 (b.e d.r.s)) λd=>d.d λe f g h=>f.y (λi=>b.y (λj=>(c.h ((e.a j).v i)).r.f) λj=>j.d λk l m o=>have p:=(J5 a b).t k;l.y (λq=>(q.d.l.k e).o p) λq=>
  q.u λr=>((I6 (o.e r) m).k e).s p) λi=>i.u λj=>(I6 (h.e j) g).r.F (J5 a b)
theorem all (n:Nat):S0 n∧U n∧S2 n∧S3 n∧S4 n∧S5 n∧S6 n:=n.rec ⟨λ_ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ _ h=>O h.z,λ_ _ h=>O h.z,λ_ _ _ _ _ h=>O h.z,λ_ _ _ _ _ h=>O h.z,λ_ _ _ _ _ h=>O h.z⟩ λn I=>have J0:=@L0 n;have J1:=@L1 n I.1 I.2.2.1 I.2.2.2.1 I.2.2.2.2.1 I.2.2.2.2.2.1 I.2.2.2.2.2.2;have J2:=@L2 n I.2.2.2.2.2.2;have J3:=@L3 n I.2.1 J1 J2 I.2.2.2.1;have J4:=@L4 n I.2.1 I.2.2.1 J2 I.2.2.2.1;have J5:=@L5 n I.1 J1 J2 I.2.2.2.1 J3 I.2.2.2.2.2.1;have J6:=@L6 n J3 J5 I.2.2.2.2.2.2;⟨J0,J1,J2,J3,J4,J5,J6⟩
theorem M0{a b o x y z u v}(n:Nat):A n True b a x→A n True o x y→A n True a y z→A n True z b u→P b u v→E a v:=have I0:=(all n).1;have I1:=(all n).2.1;have I2:=(all n).2.2.1;have I3:=(all n).2.2.2.1;have I4:=(all n).2.2.2.2.1;have I5:=(all n).2.2.2.2.2.1;have I6:=(all n).2.2.2.2.2.2;λa b c d e=>
  Eb λf=>d.y (λg=>f ((e.j g).v (R0 c a b)).s) λg=>g.u λh i j k=>a.y (λl=>b.y (λm=>c.y (λo=>((o.d.r.k m).h l).s h) λo=>o.u λp=>(m.b p).s.d.s l) λm=>m.u λo p q r=>have s:=l.a o;have t:=l.b o;open T in c.y (λu=>q.y (λv=>(I5 (p.e (s.v h)) (r.j (v.t ((t.s.z Er).u u)))).d.s u) λv=>
  p.y (λw=>((I0 v).t (I6 (r.e ((h.b (s.t w)).v u)) v.s)).f) λw=>w.u λx=>((I0 v).t (I6 (r.e x) v.s)).f) λu=>u.u λv=>p.y (λw=>have x:=h.v (s.t w);have y:=x.r;have z:=I4 r (u.e y);have A:=x.l;q.y (λB=>r.y (λC=>(z.k C).s B) λC=>C.u λD E F G=>
  have J:=B.a D;have K:=B.b D;have L:=K.v v;have M:=A.t K;j.y (λN=>open T in k.y (λP=>i.y (λQ=>have S:=v.v (A.v Q);F.y (λU=>have V:=h.t ((M.z y).u U);G.y (λW=>E.y (λX=>((((N.v (P.b (S.r.v (t.t (J.t X))))).t W).r.d.h U).h L).d S.l) λX=>
  X.u λa0=>((U.v (W.b a0)).u y).s.d.r.F y) λW=>E.y (λX=>W.u λa0=>(W.q I1 ((g.i (y.t (U.b a0))).j V)).s.d.s ((P.b (S.r.v (t.t (J.t X)))).v N)) λX=>X.u λa0=>(((I2 u.s (X.i y.s)).k (J.v (t.v (S.r.t P)))).k N).F (W.q I1 ((g.i (y.u (I5 (W.e a0).s (p.e (s.v V))))).j V))) λU=>
  ((((I0 U).k L).k (S.r.t P)).h N).d y) λQ=>Q.u λS=>(P.b S).s.d.s N) λP=>F.y (λQ=>have S:=h.t ((M.z y).u Q);P.u λU V W X=>have a0:=N.a U;have b0:=N.b U;E.y (λc0=>have d0:=t.t (J.t c0);G.y (λe0=>((e0.d.r.h Q).k L).s d0) λe0=>e0.u λf0=>
  have g0:=e0.q I1 ((g.i (y.t (Q.b f0))).j S);((I5 (i.e (A.t v)) (P.j (N.t ((y.z g0.s).u d0))).s).d.k d0).d g0) λc0=>c0.u λd0=>i.y (λe0=>have f0:=v.v (A.v e0);W.y (λg0=>have h0:=g0.t (((f0.l.t b0).s.z f0.r.s).u v);X.y (λi0=>V.y (λj0=>
  ((z.k (y.v (a0.t j0))).k i0).d h0) λj0=>j0.u λk0=>((g0.v (i0.b k0)).u f0.r).s.d.r.F f0.r) λi0=>i0.u λj0=>O<|I3 (V.e ((i0.q I1 ((u.i (f0.r.t (g0.b j0))).j h0.s)).t a0).s)) λg0=>g0.u λh0=>G.y (λi0=>((y.t (d0.b i0)).d.k Q).F y) λi0=>
  ((I6 (P.e h0).s (j.j b0)).k (b0.v ((i0.q I1 ((g.i (y.u (I5 (G.e d0) (p.e (s.v S))))).j S)).v d0))).F y) λe0=>V.y (λf0=>((z.h (y.v (a0.t f0))).t (I4 m.s (e0.e A))).f) λf0=>f0.u λg0=>(((I0 e0).e b0).t (I6 (X.e g0) W)).f) λQ=>(z.t (I0 Q)).F K) λN=>
  F.y (λP=>have Q:=h.t ((M.z y).u P);N.u λS=>E.y (λU=>have V:=t.t (J.t U);G.y (λW=>((W.d.r.h P).k L).s V) λW=>i.y (λX=>W.u λa0=>have b0:=W.q I1 ((g.i (y.t (P.b a0))).j Q);(I6 (k.e ((v.b (A.v X)).v V)) (N.j b0.s).s).s (b0.t S)) λX=>X.u λa0=>
  (I6 (k.e a0) N.s).s S) λU=>i.y (λV=>U.u λW=>G.y (λX=>((y.t (W.b X)).d.k P).F y) λX=>((I5 (a.e l) ((k.j ((t.t J).t (U.q I1 ((N.i y).j (X.q I1 ((g.i (y.u (I5 (G.e W) (p.e (s.v Q))))).j Q)).s))).s).e (v.b (A.v V)).s)).s.d.h h).s (A.t v)) λV=>
  V.u λW=>(I6 (k.e W) N.s).s S) λP=>(z.t (I0 P)).F K) λB=>I3 (r.e ((B.q I1 (u.i t)).t y).s)) λw=>w.u λx=>((I6 (r.e x) q).k v).d t) λl=>l.u λm=>c.y (λo=>(o.d.l.k m).s h) λo=>o.u λp=>(I6 (b.e p) l.s).s m
theorem Y(n:Nat):E (g 0) (g 1)→C:=λa=>a.x rfl
noncomputable instance magma:Magma G:=⟨λa b=>op b a⟩
theorem goal:Goal:=⟨G,magma,λ_ _ _=>ext (We (Wp (λn=>(all n).2.1) _ _<|Wa _ _<|Wa _ _<|Wa _ _<|Wa _ _<|Wi M0)),λh=>(We (Wi Y):E _ _→C) (val (h (gen 0) (gen 1)))⟩
end submission
theorem submission:Goal:=submission.goal
