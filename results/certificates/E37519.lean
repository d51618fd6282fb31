/- Carrier: trees built from the constants g0, g1, … by pairs ⟨a,b⟩. a · b is ⟨a,b⟩ unless a rule gives a hit. In a premise, a · b ⇒ h is a hit, and a · b ⇝ h is a hit or h = ⟨a,b⟩.
  ⟨z,y⟩ · x → y  if x · v ⇝ z, x · u ⇝ v, y · w ⇝ u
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
abbrev C0(K:Rel)(a b o:T):=∀{x y z u},E b (p o x)→K True u a x→K True z a u→K True y o z→C
noncomputable instance rules:Rules:=⟨λK a b o=>C0 K a b o→C⟩
def A.e(h:A H I L S Y)(e:E Y J):A H I L S J:=e.rec h
variable{a b o x y z:T}{n:Nat}
def R0:A n True z a o→A n True y a z→A n True x b y→F (A n) a (p b o) b:=λa b c _ Y I=>I Er (Y a) (Y b) (Y c)
def S0 n:=∀⦃a b o⦄,A n C a b o→Lt o b
def S2 n:=∀⦃a b o x⦄,A n C a (p b o) x→E b x
def S3 n:=∀⦃a b o x⦄,A n C (p a b) b (p o x)→C
def S4 n:=∀⦃a b o x⦄,A n C a b o→A n C x b a→E a o
def S5 n:=∀⦃a b o x y⦄,A n C a b o→A n C b x y→Lt o x
def S6 n:=∀⦃a b o x y⦄,A n True (p a b) o x→A n True x o (p (p b y) y)→E b y
def S7 n:=∀⦃a b o x⦄,A n True a b (p (p o o) o)→A n True x o o→C
def S8 n:=∀⦃a b o x⦄,A n True a b o→A n C o b x→Lt o b
def S9 n:=∀⦃a b o x⦄,A n True a b o→A n C o b x→E o x
def S10 n:=∀⦃a b o x⦄,A n True a (p b (p (p o x) x)) o→E b o
def S11 n:=∀⦃a b o x⦄,A n True a (p b (p (p o x) x)) o→E b x
def S12 n:=∀⦃a b o x y z⦄,A n True a (p b (p (p o (p x y)) z)) y→E b y
def S13 n:=∀⦃a b o x y z⦄,let B:=p b (p (p o (p x y)) z);A n True a B y→A n C B (p x y) x→C
def S14 n:=∀⦃a b o x⦄,A n True a (p b (p o (p o (p o x)))) x→C
def S15 n:=∀⦃a b o x⦄,A n True a (p b (p b o)) x→A n C x o b→C
def S16 n:=∀⦃a b o x⦄,A n True a (p b (p o o)) b→A n True x o a→C
def S17 n:=∀⦃a b⦄,A n C a (p b b) b→C
def L0:S0 (succ n):=λ_ _ _=>λa=>Zt λb=>a.d λc=>b.o c
def L1:U (succ n):=λ_ _ _ _=>
 have A0:Ag n C0:=λa b c=>λd=>O<|b.d λe=>O<|c (d.a e);
 λa b=>Eb λc=>a.d (A0 a b c)
def L2:S2 (succ n):=λ_ _ _ _=>λa=>Eb λb=>a.d λc=>O<|b c.l
def L3(I0:S0 n)(I2:S2 n)(I3:S3 n):S3 (succ n):=λ_ _ _ _=>λa=>a.d λb c d e=>c.y (λf=>f.d.r.r.s b) λf=>have g:=I2 f;f.u λh i j k=>have l:=h.r.v b;d.y (λm=>i.y (λo=>((g.t (b.b (h.r.t o))).d.k m).l.f) λo=>e.y (λp=>I3 ((f.i m).e (b.b (h.r.t ((I2 (o.j m)).v p))))) λp=>
  ((I2 p).d.h ((I2 (o.j m)).t l)).l.f) λm=>have o:=I2 m;have p:=g.v o;m.u λq r s=>have t:=q.r.v b;open T in r.y (λu=>have v:=b.b (q.r.t u);j.y (λw=>i.y (λx=>have y:=(b.a (h.r.t x)).t w;e.y (λz=>(g.t (v.t z)).d.r.r.d (y.r.u o)) λz=>k.y (λA=>
  (g.t (v.t ((I2 z).v (y.l.t A)))).d.r.F g) λA=>(I0 A).d (y.l.v ((I2 z).u v))) λx=>I3 ((x.i w).e l)) λw=>i.y (λx=>have y:=b.a (h.r.t x);k.y (λz=>I3 (((w.i z).j p.s).e y.s)) λz=>w.u λA B=>have C:=g.v (o.t A);have D:=y.t (I2 (z.j C));e.y (λE=>
  have F:=(o.t A).b (g.t (v.t E));B.y (λG=>((F.b G).d.i D).r.f) λG=>(I2 (G.j D.s)).d.o F) λE=>(((I2 E).d.h (v.v C)).i y).l.f) λx=>((I0 x).k l).d p) λu=>s.y (λv=>I3 ((u.i v).e t)) λv=>u.u λw x y=>have z:=I2 (v.j w);e.y (λA=>x.y (λB=>
  (((w.b A).b B).d.h (z.v t)).r.f) λB=>y.y (λC=>I3 ((B.i C).e (w.b A))) λC=>have D:=I2 (C.j (z.v t));i.y (λE=>have F:=b.a (h.r.t E);j.y (λG=>have J:=F.t G;B.u λK L=>have M:=b.b (q.r.t (z.t K));L.y (λN=>((g.t (M.t N)).d.r.i D).r.d (J.r.u o)) λN=>
  k.y (λP=>(g.t (M.t ((I2 (N.j D.s)).v (J.l.t P)))).d.r.F g) λP=>(I0 P).d (J.l.v ((I2 (N.j D.s)).u M))) λG=>k.y (λJ=>I3 (((G.i J).j p.s).e F.s)) λJ=>G.u λK L=>have M:=g.v (o.t K);have N:=F.t (I2 (J.j M));O<|B.u λP Q=>have S:=b.b (q.r.t (z.t P));Q.y (λU=>
  have V:=(o.t K).b (g.t (S.t U));L.y (λW=>((D.t (V.v W)).r.d.i N).r.f) λW=>(I2 (W.j N.s)).d.o (V.u D)) λU=>(((I2 (U.j D.s)).d.h (S.v M)).i F).l.f) λE=>((I0 E).k l).d p) λA=>(((I2 A).d.h w).h t).l.f
def L4(J2:S2 (succ n)):S4 (succ n):=λ_ _ _ _=>λa b=>Eb λc=>a.d λd=>O<|c (J2 (b.j d)).s
def L5(I2:S2 n):S5 (succ n):=λ_ _ _ _ _=>λa b=>Zt λc=>a.d λd=>O<|b.d λe f=>f.y (λg=>((c.k e).k g).o d) λg=>(c.k e).F (I2 (g.j d))
def L6(J0:S0 (succ n))(I2:S2 n)(J2:S2 (succ n))(I3:S3 n)(J3:S3 (succ n)):S6 (succ n):=λ_ _ _ _ _=>λa b=>Eb λc=>b.y (λd=>a.y (λe=>(d.l.t e).l.d.r.f) λe=>((J0 e).i d.l).r.d d.r) λd=>d.d λe f g h=>g.y (λi=>a.y (λj=>J3 (d.i j)) λj=>have k:=J2 (j.j e);j.d λl m o=>
  f.y (λp=>have q:=(e.b l).v p;m.y (λr=>c (k.t (p.b ((e.b l).t r))).r.s) λr=>o.y (λs=>I3 ((r.i s).e q)) λs=>have t:=(I2 s).v ((I2 r).t q);r.u λu v=>v.y (λw=>(((u.r.t w).d.r.k t).i k).l.l.f) λw=>(((i.v (I2 (w.j t))).u u.r).s.d.r.i k).l.l.f) λp=>
  I3 ((p.i i).e (I2 (p.j k.s)).s)) λi=>a.y (λj=>J3 (d.i j)) λj=>have k:=J2 (j.j e);h.y (λl=>I3 (((i.i l).j k.s).e (I2 (i.j k.s)).s)) λl=>i.u λm o=>have p:=(k.t m).r;o.y (λq=>((p.t q).d.r.i (I2 l)).r.f) λq=>c ((I2 (q.j (I2 l).s)).u p)
def L7(J0:S0 (succ n)):S7 (succ n):=λ_ _ _ _=>λ_ a=>a.y (λb=>b.d.r.f) λb=>(J0 b).f
def L8(I0:S0 n)(J0:S0 (succ n))(I2:S2 n)(I3:S3 n)(J3:S3 (succ n))(I4:S4 n)(I8:S8 n):S8 (succ n):=λ_ _ _ _=>λa b=>Zt λc=>a.y (λd=>have e:=b.i d;b.d λf g h i=>i.y (λj=>g.y (λk=>(k.d.r.k d).s f) λk=>h.y (λl=>(I8 h k).s l) λl=>have m:=I2 (l.j d);have o:=m.v (I2 (k.j d));k.u λp q r s=>
  q.y (λt=>have u:=f.a ((d.b p).t t);l.u λv w x y=>x.y (λz=>w.y (λA=>((f.a ((d.b v).t A)).d.k z).s j) λA=>I3 ((A.i z).e ((d.b v).v f))) λz=>r.y (λA=>J3 (e.e (u.t A))) λA=>s.y (λB=>(I8 s (A.j o)).s B) λB=>have C:=I4 A (B.j o.s);A.u λD E=>
  O<|z.u λF G J=>have K:=j.b F;G.y (λL=>J3 (e.e (K.t L))) λL=>J.y (λM=>(I8 J L).s M) λM=>y.y (λN=>L.u λP Q=>E.y (λS=>Q.y (λU=>(((S.v ((m.t D).b (m.t ((N.b P).t U)))).t (I4 L M)).u K).s.d.r.F (u.u C)) λU=>((I0 U).h ((N.b P).v D)).d (u.v (K.u (I4 L M)))) λS=>
  S.u λU=>O<|J3 (e.e (u.t (C.v U)))) λN=>(I0 L).d (K.v (u.t (I2 (N.j D))))) λt=>((I0 t).k ((d.b p).v f)).F o) λj=>j.u λk=>O<|J3 (e.e k)) λd=>((J0 d).u c).f
def L9(J4:S4 (succ n))(J8:S8 (succ n)):S9 (succ n):=λ_ _ _ _=>λa b=>Eb λc=>a.y (λd=>(J8 a b).s d) λd=>c (J4 b d)
def L10(J2:S2 (succ n)):S10 (succ n):=λ_ _ _ _=>λa=>Eb λb=>a.y (λc=>c.d.r.r.l.l.f) λc=>b (J2 c)
def L11(I0:S0 n)(I2:S2 n)(I3:S3 n)(I4:S4 n)(I6:S6 n)(J10:S10 (succ n)):S11 (succ n):=λ_ _ _ _=>λa=>Eb λb=>a.y (λc=>((J10 a).t c).d.r.l.f) λc=>c.d λd e f g=>g.y (λh=>b ((J10 a).t (I6 (f.i h) (e.e d.r.s)))) λh=>f.y (λi=>e.y (λj=>(I0 h).F ((d.r.t j).l.t i).l) λj=>
  I3 ((j.i i).e d.r.s)) λi=>e.y (λj=>((I0 i).i (d.r.t j).l).r.d (d.r.t j).r) λj=>have k:=(I4 j i).u d.r;j.u λl m=>O<|i.u λo p q r=>have s:=l.b o;p.y (λt=>h.u λu=>m.y (λv=>(((s.t t).b v).d.h k).l.o u) λv=>have w:=(I2 (v.j k)).t (s.t t);q.y (λx=>
  have y:=((J10 a).t u).a ((J10 a).t (w.l.t x));r.y (λz=>((w.r.t (y.t z)).d.r.h k).r.f) λz=>(((I2 (z.j k)).u y).u w.r).s.d.r.f) λx=>(I0 x).o (w.l.v u)) λt=>m.y (λu=>((((I0 h).t (I0 t)).k (s.v u)).h k).l.f) λu=>(((I0 h).t (I0 t)).i ((I2 (u.j k)).t s)).l.f
def L12(J2:S2 (succ n)):S12 (succ n):=λ_ _ _ _ _ _=>λa=>Eb λb=>a.y (λc=>c.d.r.r.l.r.r.f) λc=>b (J2 c)
def L13(I0:S0 n)(I9:S9 n)(J12:S12 (succ n)):S13 (succ n):=λ_ _ _ _ _ _=>λa b=>b.d λc d e=>d.y (λf=>((J12 a).t (c.r.t f)).d.r.l.f) λf=>have g:=(I9 e f).u c.r;f.u λh i j=>i.y (λk=>j.y (λl=>(((((h.r.t k).l.t l).r.t (I9 e f)).u c.r).u (J12 a)).s.d.r.F (J12 a)) λl=>
  ((I0 l).i (h.r.t k).l).r.r.F g) λk=>((I0 k).i h.r).l.r.r.F g
def L14(I0:S0 n)(I2:S2 n)(J2:S2 (succ n))(I7:S7 n)(I9:S9 n)(I14:S14 n):S14 (succ n):=λ_ _ _ _=>λa=>a.y (λb=>b.d.r.r.r.r.r.f) λb=>b.d λc d e f=>have g:=c.r;open T in d.y (λh=>have i:=g.t h;e.y (λj=>((i.l.t j).d.r.i i.r).l.f) λj=>j.u λk l m=>
  have o:=(i.r.t k).r;l.y (λp=>f.y (λq=>((J2 b).t ((o.t p).r.t q)).d.r.F (J2 b)) λq=>(I0 q).F (o.t p).r) λp=>have q:=(I9 m p).u o;p.u λr s t=>f.y (λu=>s.y (λv=>(((J2 b).t ((r.b u).v v)).d.r.k q).F (J2 b)) λv=>have w:=I2 (v.j q);have x:=w.t (r.b u);v.u λy z=>
  O<|I7 (f.e (r.t ((o.v (Er.z x.s)).z w.s))) ((z.j ((I9 t v).u w)).e (x.t (o.t ((I9 m p).v y)).r).s)) λu=>(((I0 u).h r).i o).r.f) λh=>have i:=I9 e h;have j:=i.u g;e.y (λk=>((I2 (h.j (g.t (i.v k)).r.s)).d.i g).l.f) λk=>h.u λl m o _=>k.u λp q r=>
  have s:=l.b p;f.y (λt=>m.y (λu=>q.y (λv=>(((g.t (i.v (u.b (s.t v)))).t t).r.u (J2 b)).s.d.r.r.F (J2 b)) λv=>v.u λw x=>O<|I14 ((x.j ((I9 r v).t (s.v (u.t (Er.z j))))).e (t.b w).s)) λu=>u.u λv w=>have x:=(g.t (i.v v)).r;w.y (λy=>(((x.t y).r.t (I9 o u)).u (I2 (u.j j))).s.d.l.f) λy=>
  ((I0 y).i x).l.d ((I2 (u.j j)).u (I9 o u))) λt=>t.u λu=>m.y (λv=>q.y (λw=>((v.b (s.t w)).s.d.k j).r.r.o u) λw=>(((I0 w).k (s.v v)).k j).r.r.o u) λv=>v.u λw x=>have y:=(g.t (i.v w)).r;x.y (λz=>(((y.t z).r.t (I9 o v)).u (I2 (v.j j))).s.d.l.f) λz=>
  ((I0 z).i y).l.d ((I2 (v.j j)).u (I9 o v))
def L15(I0:S0 n)(I2:S2 n)(J2:S2 (succ n))(J3:S3 (succ n))(J5:S5 (succ n))(I7:S7 n)(I9:S9 n)(I14:S14 n)(I15:S15 n):S15 (succ n):=λ_ _ _ _=>λa b=>b.d λc d e=>a.y (λf=>I14 (d.j (f.t (Er.z (Er.z (Er.z c)))))) λf=>have g:=J2 f;f.d λh i j k=>
  have l:=h.r;open T in i.y (λm=>have o:=l.t m;j.y (λp=>(o.l.t p).d.r.o (o.r.v c)) λp=>p.u λq r s=>have t:=c.b (o.r.t q);d.y (λu=>k.y (λv=>r.y (λw=>((g.t (u.b (t.t w))).d.k v).F g) λw=>have x:=(I9 s w).t (t.v u);w.u λy z=>z.y (λA=>
  ((g.t ((v.b y).t A)).d.r.k x).F g) λA=>have B:=(v.b y).u (I2 (A.j x));I7 (k.e (v.t (((I2 (w.j v)).t (t.v (u.t (Er.z B)))).z B))) (e.j B)) λv=>r.y (λw=>(I0 v).F (u.b (t.t w))) λw=>((I0 v).t (I0 w)).s (t.v u)) λu=>u.u λv w x=>k.y (λy=>
  r.y (λz=>((t.t z).d.r.k y).o v) λz=>have A:=I9 s z;z.u λB C=>C.y (λD=>have E:=(g.t v).b (g.t ((y.b B).t D));w.y (λF=>(t.t (A.v (E.v F))).d.r.d (I9 e u)) λF=>I15 (z.j (y.t (Er.z (g.v ((g.t v).t (((I2 (z.j y)).u t).s.z Er)))))).s (((F.i ((I9 x F).t (E.t A))).j ((I9 e u).t ((t.u A).u E))).e (E.t (A.u (I2 (z.j y)))))) λD=>
  ((I0 D).h ((y.b B).v v)).d (t.u A)) λy=>r.y (λz=>(t.t z).d.r.F (I2 (y.j v))) λz=>(I0 z).d (t.v (I2 (y.j v)))) λm=>have o:=I9 j m;have p:=o.u l;j.y (λq=>((I2 (m.j ((l.t (o.v q)).r.v c))).d.i l).l.f) λq=>m.u λr s t u=>q.u λv w x=>have y:=r.b v;k.y (λz=>
  s.y (λA=>w.y (λB=>((c.v ((l.t (o.v (A.b (y.t B)))).t z).r).u g).s.d.l.f) λB=>have C:=(I9 x B).t (y.v A);B.u λD E=>have F:=z.b D;E.y (λG=>((g.t (F.t G)).d.r.k C).o p) λG=>have J:=I2 (G.j C);t.y (λK=>(g.t (F.t (J.v K))).d.r.o p) λK=>
  have L:=I9 u (K.j o);K.u λM N=>have P:=(l.t (o.v M)).r;d.y (λQ=>N.y (λS=>(((((Q.v (c.b (P.t S))).t L).t J).u F).u g).s.d.r.F g) λS=>(J5 S.w (b.i ((F.u J).u L))).F P) λQ=>Q.u λS=>O<|J3 (((f.i r).j (((J.u (g.t F)).s.z p.s).u A)).e S)) λA=>
  have B:=I9 t A;have C:=(I2 (A.j p)).u B;A.u λD E=>have F:=(l.t (o.v D)).r;E.y (λG=>have J:=c.b (F.t G);d.y (λK=>((I2 (A.j p)).t (B.v (J.v K))).d.r.F g) λK=>I15 (A.j (o.t (l.v (Er.z c)))).s (((K.i ((I9 e K).t (J.t B))).j (g.v (C.u J))).e (C.u J).s)) λG=>
  ((I0 G).h (F.v c)).d C) λz=>z.u λA=>have B:=g.t A;s.y (λC=>w.y (λD=>((C.b (y.t D)).s.d.h p).o B) λD=>(((I0 D).k (y.v C)).h p).o B) λC=>w.y (λD=>have E:=B.a ((I2 (C.j p)).t (y.t D));x.y (λF=>(E.t F).d.r.f) λF=>(I0 F).F E) λD=>(I0 D).o (y.v ((I2 (C.j p)).v B))
def L16(J0:S0 (succ n))(J7:S7 (succ n))(I9:S9 n):S16 (succ n):=λ_ _ _ _=>λa b=>a.y (λc=>c.d.r.l.f) λc=>c.d λd e f=>e.y (λg=>b.y (λh=>h.d.r.d (d.r.t g).r) λh=>(J0 h).F (d.r.t g).r) λg=>g.u λh i j=>b.y (λk=>have l:=h.b k;i.y (λm=>
  (l.v m).d.r.o ((I9 f g).u d.r)) λm=>m.u λo p=>O<|J7 (b.e (h.t (d.r.s.z l))) ((p.j ((I9 j m).t l)).e (d.r.t ((I9 f g).v o)).r.s).w) λk=>(((J0 k).h h).i d.r).l.f
def L17(I0:S0 n)(I2:S2 n)(I3:S3 n)(I5:S5 n)(I7:S7 n)(I9:S9 n)(I16:S16 n)(I17:S17 n):S17 (succ n):=λ_ _=>λa=>a.d λb c d e=>have f:=b.r;open T in c.y (λg=>have h:=f.t g;d.y (λi=>e.y (λj=>(j.d.r.h h).o i) λj=>(I2 (j.j h)).s.d.o i) λi=>
  i.u λj k l=>e.y (λm=>k.y (λo=>((o.d.r.k m).k h).s j) λo=>o.u λp q=>q.y (λr=>(((j.v (h.b ((m.b p).t r))).t (I9 l o)).u (I2 (o.j m))).s.d.r.F (I2 (o.j m))) λr=>(((I0 r).k ((m.b p).v h)).k j).F (I9 l o)) λm=>have o:=I2 (m.j h);m.u λp q r s=>
  have t:=h.b p;open T in q.y (λu=>have v:=j.v (t.t u);k.y (λw=>have x:=v.r.v w;r.y (λy=>(o.v (v.l.t y)).d.r.s x) λy=>have z:=(o.v v.l).u (I2 (y.j x));I16 (i.j (j.t (Er.z (v.r.t (x.t (Er.z z)))))).s ((l.j z).e z.s)) λw=>r.y (λx=>have y:=o.v (v.l.t x);I17 ((w.j (y.t (Er.z ((I2 (w.j y)).t v.r).s))).e (I2 (w.j y)).s)) λx=>
  (((I0 w).e v.r).t (I0 x)).F (o.v v.l)) λu=>have v:=I9 r u;have w:=v.t (t.v j);r.y (λx=>I3 (((u.i w).j (j.b (t.t (v.v x))).s).e (t.v j))) λx=>u.u λy z=>O<|x.u λA B C=>have D:=y.b A;s.y (λE=>z.y (λF=>B.y (λG=>I17 (i.j (j.t (Er.z (((j.v (t.t (v.v (F.b (D.t G))))).t E).r.u o))))) λG=>
  have J:=I9 C G;have K:=J.t (D.v F);G.u λL M N=>have P:=E.b L;M.y (λQ=>(((P.t Q).d.r.k K).h w).d o) λQ=>Q.u λS U=>have V:=F.b (D.t (J.v S));U.y (λW=>have X:=j.b (t.t (v.v (V.t W)));I16 ((Q.j (J.t (D.v (F.t (Er.z (v.t (t.v (j.t (Er.z (X.t ((I9 N Q).u (o.t P)))))))))))).e (I2 (Q.j K)).s).s ((k.j o.s).e X)) λW=>
  (I5 W (i.i (P.u (I9 N Q)))).d (V.v (v.u t))) λF=>B.y (λG=>(o.v ((I2 (F.j w)).t (D.t G))).d.r.s E) λG=>I17 ((G.j (E.t (Er.z (((o.v (I2 (F.j w))).t D).u (I2 (G.j E)))))).e (I2 (G.j E)).s)) λE=>E.u λF=>have G:=o.t F;z.y (λJ=>B.y (λK=>
  ((J.b (D.t K)).s.d.h w).o G) λK=>(((I0 K).k (D.v J)).h w).o G) λJ=>have K:=I2 (J.j w);B.y (λL=>have M:=F.v (o.v (K.t (D.t L)));I16 ((x.j (y.t (Er.z (K.v (o.t (F.t (Er.z M.r))))))).e v).s (C.e M.l.s)) λL=>(I0 L).o (D.v (K.v G))) λg=>have h:=I9 d g;d.y (λi=>
  I3 ((g.i i).e (h.v i))) λi=>g.u λj k l _=>i.u λm o p=>have q:=j.b m;e.y (λr=>k.y (λs=>o.y (λt=>(f.t (h.v (s.b (q.t t)))).d.s r) λt=>have u:=(I9 p t).t (q.v s);t.u λv w=>w.y (λx=>(((r.b v).t x).d.r.k u).d (h.u f)) λx=>have y:=(r.b v).u (I2 (x.j u));have z:=h.t (f.v y);I7 (e.e (r.t (((I2 (t.j r)).t (q.v (s.t (Er.z z)))).z y))) (l.j z)) λs=>
  o.y (λt=>(((I0 s).k (q.t t)).k r).F (h.u f)) λt=>have u:=(I9 p t).u q;s.u λv w=>have x:=f.t (h.v v);O<|t.u λy z=>z.y (λA=>have B:=x.b ((r.b y).t A);I16 ((t.j (r.t (Er.z (x.t (Er.z (B.t u)))))).e (I2 (t.j r)).s).s ((w.j (I9 l s)).e B)) λA=>
  ((I0 A).h ((r.b y).v x)).F u) λr=>r.u λs=>have t:=h.t (f.v s);k.y (λu=>o.y (λv=>(u.b (q.t v)).s.d.o t) λv=>((I0 v).k (q.v u)).o t) λu=>o.y (λv=>((I2 (u.j t)).t (q.t v)).d.r.f) λv=>(I0 v).F ((I2 (u.j t)).t q)
theorem all (n:Nat):S0 n∧U n∧S2 n∧S3 n∧S4 n∧S5 n∧S6 n∧S7 n∧S8 n∧S9 n∧S10 n∧S11 n∧S12 n∧S13 n∧S14 n∧S15 n∧S16 n∧S17 n:=n.rec ⟨λ_ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ _ h=>O h.z,λ_ _ _ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ _ _ h=>O h.z,λ_ _ _ _ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ h=>O h.z⟩ λn I=>have J0:=@L0 n;have J1:=@L1 n;have J2:=@L2 n;have J3:=@L3 n I.1 I.2.2.1 I.2.2.2.1;have J4:=@L4 n J2;have J5:=@L5 n I.2.2.1;have J6:=@L6 n J0 I.2.2.1 J2 I.2.2.2.1 J3;have J7:=@L7 n J0;have J8:=@L8 n I.1 J0 I.2.2.1 I.2.2.2.1 J3 I.2.2.2.2.1 I.2.2.2.2.2.2.2.2.1;have J9:=@L9 n J4 J8;have J10:=@L10 n J2;have J11:=@L11 n I.1 I.2.2.1 I.2.2.2.1 I.2.2.2.2.1 I.2.2.2.2.2.2.1 J10;have J12:=@L12 n J2;have J13:=@L13 n I.1 I.2.2.2.2.2.2.2.2.2.1 J12;have J14:=@L14 n I.1 I.2.2.1 J2 I.2.2.2.2.2.2.2.1 I.2.2.2.2.2.2.2.2.2.1 I.2.2.2.2.2.2.2.2.2.2.2.2.2.2.1;have J15:=@L15 n I.1 I.2.2.1 J2 J3 J5 I.2.2.2.2.2.2.2.1 I.2.2.2.2.2.2.2.2.2.1 I.2.2.2.2.2.2.2.2.2.2.2.2.2.2.1 I.2.2.2.2.2.2.2.2.2.2.2.2.2.2.2.1;have J16:=@L16 n J0 J7 I.2.2.2.2.2.2.2.2.2.1;have J17:=@L17 n I.1 I.2.2.1 I.2.2.2.1 I.2.2.2.2.2.1 I.2.2.2.2.2.2.2.1 I.2.2.2.2.2.2.2.2.2.1 I.2.2.2.2.2.2.2.2.2.2.2.2.2.2.2.2.1 I.2.2.2.2.2.2.2.2.2.2.2.2.2.2.2.2.2;⟨J0,J1,J2,J3,J4,J5,J6,J7,J8,J9,J10,J11,J12,J13,J14,J15,J16,J17⟩
theorem M0{a b o x y z u v}(n:Nat):A n True o a x→A n True x b y→A n True y b z→A n True a z u→P b u v→E a v:=have I0:=(all n).1;have I2:=(all n).2.2.1;have I3:=(all n).2.2.2.1;have I5:=(all n).2.2.2.2.2.1;have I7:=(all n).2.2.2.2.2.2.2.1;have I9:=(all n).2.2.2.2.2.2.2.2.2.1;have I11:=(all n).2.2.2.2.2.2.2.2.2.2.2.1;have I13:=(all n).2.2.2.2.2.2.2.2.2.2.2.2.2.1;have I15:=(all n).2.2.2.2.2.2.2.2.2.2.2.2.2.2.2.1;have I16:=(all n).2.2.2.2.2.2.2.2.2.2.2.2.2.2.2.2.1;have I17:=(all n).2.2.2.2.2.2.2.2.2.2.2.2.2.2.2.2.2;λa b c d e=>
  Eb λf=>open T in c.y (λg=>a.y (λh=>open T in b.y (λi=>d.y (λj=>f ((e.j j).v (R0 c b a)).s) λj=>have k:=I2 (j.j g);j.u λl m o p=>o.y (λq=>m.y (λr=>(I11 (p.j (k.v (i.t (Er.z (((g.b l).t r).t (q.z Er))))))).s.d.s h) λr=>I3 ((r.i q).e (q.v (I9 o r)).s)) λq=>
  q.u λr s=>p.y (λt=>have u:=t.t (Er.z (k.v (i.t ((h.t (Er.z r)).z Er))));I13 (s.j u) ((q.i u).j r)) λt=>((I9 a (q.i (I2 (t.j (k.v i))).s)).s.d.k h).o r) λi=>i.u λj k l=>l.y (λm=>d.y (λo=>f ((e.j o).v (R0 c i.s a)).s) λo=>o.u λp q=>
  k.y (λr=>q.y (λs=>((j.b ((g.b p).t s)).s.d.k r).s h) λs=>(((I0 s).k ((g.b p).v j)).k r).s h) λr=>((m.v (I9 l r)).u (I2 (r.j h))).s.d.r.o h) λm=>have o:=I2 (m.j h);d.y (λp=>f ((e.j p).v (R0 c i.s a)).s) λp=>p.u λq r s=>have t:=g.b q;have u:=t.v j;k.y (λv=>
  r.y (λw=>((j.b (t.t w)).s.d.k v).s h) λw=>(((I0 w).k u).k v).s h) λv=>have w:=I2 (v.j h);r.y (λx=>I17 ((v.j (h.t (Er.z (w.t (j.b (t.t x))).s))).e w.s)) λx=>have y:=(I9 s x).t u;v.u λz A=>have B:=h.b z;O<|x.u λC D=>A.y (λE=>have F:=C.b (B.t E);D.y (λG=>
  ((o.t (F.v G)).d.r.k y).F w) λG=>I16 ((p.j (g.t (Er.z (j.t (Er.z (w.v ((o.u F).u (I2 (G.j y))))))))).e (I2 (p.j g)).s).s ((A.j ((I2 (G.j y)).t F).s).e B.s)) λE=>(((I0 E).h (B.v C)).k u).d (w.v o)) λh=>h.u λi=>d.y (λj=>f ((e.j j).v (R0 c b h.s)).s) λj=>
  have k:=I2 (j.j g);j.u λl m o p=>have q:=g.b l;b.y (λr=>have s:=k.v r;o.y (λt=>m.y (λu=>(I11 (p.j (k.v (r.t (Er.z ((q.t u).t (t.z Er))))))).d.o i) λu=>(((t.v (I9 o u)).u q).s.d.r.h i).d ((I2 (u.j i)).u q)) λt=>have u:=I2 (t.j i);m.y (λv=>
  I15 (p.j (k.v (r.t (Er.z ((q.t v).t (u.s.z Er)))))) (t.e u.s)) λv=>have w:=k.v (r.t (Er.z (q.u (I2 (v.j i)))));v.u λx y=>have z:=i.b x;O<|t.u λA B C=>p.y (λD=>B.y (λE=>have F:=(i.b A).t E;y.y (λG=>((((D.v (F.b (z.t G))).u u).t (I2 (v.j i))).u q).s.d.r.s s) λG=>
  ((((I0 G).k (z.v F)).k D).h s).d u) λE=>I16 ((E.j (D.t (Er.z w))).e (I2 (E.j D)).s).s ((y.j u.s).e (z.v ((i.b A).u (I9 C E))))) λD=>I17 ((D.j w).e (I2 (D.j s)).s)) λr=>r.u λs t u=>m.y (λv=>have w:=s.b (q.t v);t.y (λx=>have y:=i.v (w.v x);I16 (r.j (s.t (Er.z (w.t (i.t (Er.z y.r)))))).s (u.e y.l.s)) λx=>
  (I0 x).o (w.t i)) λv=>have w:=(I2 (v.j i)).t (q.v s);t.y (λx=>x.d.r.s w) λx=>I17 (r.j (s.t (Er.z (I2 (x.j w)).s)))) λg=>have h:=I9 b g;g.u λi j k=>j.y (λl=>b.y (λm=>(m.d.r.h i).F h) λm=>m.u λo p q=>have r:=i.b o;d.y (λs=>f ((e.j s).v (R0 g.s m.s a)).s) λs=>
  s.u λt u v=>have w:=h.t t;open T in a.y (λx=>p.y (λy=>have z:=((w.v (l.b (r.t y))).t x).r;u.y (λA=>(z.v A).d.r.f) λA=>(I0 A).d z) λy=>have z:=I9 q y;have A:=z.t (r.v l);y.u λB C D=>have E:=x.b B;k.y (λF=>C.y (λG=>have J:=(E.t G).t (Er.z (z.t (r.v (l.t ((F.t (Er.z w)).z Er)))));I13 (u.j J) ((s.i J).j t)) λG=>
  ((I9 k ((s.i (F.t ((F.v (I2 (G.j A))).u E)).s).j h.s)).s.d.k F).o w) λF=>u.y (λG=>C.y (λJ=>(((E.t J).d.r.k A).k w).s G) λJ=>J.u λK L=>have M:=l.b (r.t (z.v K));L.y (λN=>(((G.v (w.b (M.t N))).t (I9 D J)).u E).s.d.r.f) λN=>(I5 N (s.i (E.u (I9 D J)))).d (M.v h)) λG=>
  have J:=I9 v G;G.u λK L=>have M:=E.v K;L.y (λN=>C.y (λP=>(J.v ((((N.v (K.b (E.t P))).t z).u r).t l).r).d.s w) λP=>have Q:=(I9 D P).t M;P.u λS U=>have V:=l.b (r.t (z.v S));U.y (λW=>(w.b (V.t W)).d.o Q) λW=>(I2 (W.j Q)).d.s (V.v w)) λN=>
  C.y (λP=>(((I0 N).k ((K.b (E.t P)).t A)).k w).F J) λP=>N.u λQ=>have S:=J.v Q;O<|P.u λU V=>have W:=l.b (r.t (z.v U));V.y (λX=>((((S.v (w.b (W.t X))).t (I9 D P)).u E).t K).l.d.o S) λX=>(((S.v (I2 (X.j ((I9 D P).t M)))).u W).t w).l.d.s (((I2 (F.j w)).t (I2 (P.j A))).t M)) λx=>
  p.y (λy=>(I5 x s).d ((l.b (r.t y)).v h)) λy=>(((I5 x s).t (I0 y)).k (r.v l)).d h) λl=>have m:=I9 k l;open T in b.y (λo=>(o.d.r.h i).F h) λo=>o.u λp q r s=>have t:=i.b p;have u:=m.t t;d.y (λv=>f ((e.j v).v (R0 g.s o.s a)).s) λv=>v.u λw x y z=>
  have A:=h.t w;have B:=I2 (l.j A);l.u λC D E=>have F:=A.b C;q.y (λG=>have J:=B.t (t.t G);have K:=m.t (t.t G);r.y (λL=>s.y (λM=>((M.d.r.h A).h J).o L) λM=>((I2 (M.j A)).s.d.h J).o L) λL=>a.y (λM=>have N:=I2 (L.j M);L.u λP Q=>x.y (λS=>
  D.y (λU=>((S.b (F.t U)).d.k K).s M) λU=>s.y (λV=>have W:=V.t (Er.z (A.t ((J.t (Er.z M)).z Er)));I13 ((Q.j W).e (M.b P).s) (((L.i W).j M).e N.s)) λV=>I3 ((L.i ((I2 (V.j A)).v J)).e (N.v ((N.t (I2 (U.j K))).t (F.v S))))) λS=>S.u λU=>D.y (λV=>
  (((F.t V).d.r.k K).k M).o U) λV=>I15 (V.j (m.t (B.v (J.t (Er.z (M.t (N.z Er))))))).s ((S.i ((I9 y S).t F)).e ((F.u (N.t (I2 (V.j K)))).t N))) λM=>M.u λN=>O<|L.u λP=>x.y (λQ=>D.y (λS=>((((N.v (Q.b (F.t S))).t m).u B).t J).l.s.d.o P) λS=>
  (((I2 (S.j K)).d.k (F.v Q)).h N).o P) λQ=>D.y (λS=>((P.b ((I2 (Q.j N)).t (F.t S))).d.k K).s P) λS=>(I2 (S.j K)).d.o (F.v ((I2 (Q.j N)).v P))) λG=>have J:=I9 r G;open T in a.y (λK=>G.u λL M=>have N:=K.b L;x.y (λP=>D.y (λQ=>I17 ((G.j (K.t (Er.z ((P.b (F.t Q)).t (m.t (t.u (I2 (G.j K)))))))).e (I2 (G.j K)).s)) λQ=>
  z.y (λS=>y.y (λU=>((((I0 Q).h (F.v P)).h U).k S).d (B.u m)) λU=>U.u λV W=>O<|Q.u λX=>have a0:=S.t (Er.z ((B.t (m.v X)).t ((F.v (P.t (Er.z V))).z Er)));O<|I13 (W.j a0) ((U.i a0).j V)) λS=>S.u λU=>have V:=J.t (t.v (B.v U));have W:=I2 (Q.j (m.t (B.v U)));M.y (λX=>
  ((N.t X).d.r.h V).s (W.t (F.v P))) λX=>((P.v (F.t (W.v (I2 (X.j V))))).u N).s.d.r.f) λP=>have Q:=I9 y P;P.u λS U V=>M.y (λW=>have X:=S.b (N.t W);D.y (λa0=>have b0:=Q.t (F.t a0);U.y (λc0=>((B.t (t.t (J.v (X.v c0)))).d.r.k b0).F (B.u m)) λc0=>
  have d0:=m.t (((t.u J).u X).u (I2 (c0.j b0)));I7 (M.e (N.v (S.t (((F.t a0).t (Er.z d0)).z (I2 (c0.j b0)).s)))) (E.j d0)) λa0=>U.y (λb0=>have c0:=t.t (J.v (X.v b0));have d0:=F.u (I2 (a0.j (m.t c0)));I7 (o.e (A.t (((B.t c0).t (Er.z (Q.t d0))).z d0))).s (V.j (Q.t d0))) λb0=>
  (((I0 a0).i (Q.t F)).t (I0 b0)).d (X.t (J.u u))) λW=>D.y (λX=>(((I0 W).h (N.v S)).k (F.t X)).F (J.u u)) λX=>X.u λa0=>(F.t (I2 (W.j (J.t (t.v (m.v a0)))))).d.o (N.v S)) λK=>K.u λL=>O<|G.u λM=>x.y (λN=>D.y (λP=>((((L.v (N.b (F.t P))).t m).u B).s.d.l.h M).F (B.t t)) λP=>
  ((((I0 P).k (F.v N)).h L).h M).F u) λN=>have P:=I2 (N.j L);D.y (λQ=>have S:=M.v (P.t (F.t Q));I16 ((l.j (A.t (Er.z (P.v (M.t (Er.z (S.r.t u))))))).e B.s).s ((E.j u).e (u.t S.l).s)) λQ=>((I0 Q).h (F.v (P.v M))).F u
theorem Y(n:Nat):E (g 0) (g 1)→C:=λa=>a.x rfl
noncomputable instance magma:Magma G:=⟨λa b=>op b a⟩
theorem goal:Goal:=⟨G,magma,λ_ _ _=>ext (We (Wp (λn=>(all n).2.1) _ _<|Wa _ _<|Wa _ _<|Wa _ _<|Wa _ _<|Wi M0)),λh=>(We (Wi Y):E _ _→C) (val (h (gen 0) (gen 1)))⟩
end submission
theorem submission:Goal:=submission.goal
