/- Carrier: trees built from the constants g0, g1, … by pairs ⟨a,b⟩, in which no pair hits. a · b is ⟨a,b⟩ unless a rule gives a hit. In a premise, a · b ⇒ h is a hit, and a · b ⇝ h is a hit or h = ⟨a,b⟩; its terms are in the carrier. |t| is the number of leaves of t.
  ⟨z,⟨⟨z,⟨z,y⟩⟩,x⟩⟩ · x → y
  ⟨z,⟨⟨z,y⟩,x⟩⟩ · x → w  if z · w ⇒ y  when |w| < |⟨z,⟨⟨z,y⟩,x⟩⟩|
  ⟨z,⟨y,x⟩⟩ · x → w  if z · u ⇒ y, z · w ⇒ u  when |u| < |⟨z,⟨y,x⟩⟩|, |w| < |⟨z,⟨y,x⟩⟩|
  ⟨z,y⟩ · x → w  if v · x ⇒ y, z · u ⇒ v, z · w ⇒ u  when |u| < |⟨z,y⟩|, |x| < |⟨z,y⟩|, |v| < |⟨z,y⟩|, |w| < |⟨z,y⟩|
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
noncomputable def w(a):=Nat.pow 2 (m a)
noncomputable def rk:T→Nat:=T.rec (λ_=>zero) λ_ a b _ _=>(w a).add (w b)
def Q(x y a b):=Nat.lt (rk (p x y)) (rk (p a b))
def w0(a):Nat.lt zero (w a):=Nat.two_pow_pos _
def w1:Nat.le H I→(Nat.pow 2 H).le (Nat.pow 2 I):=Nat.pow_le_pow_right Nat.two_pos
def w2(h:Nat.lt (m H) (m L))(l:Nat.lt (m I) (m L)):((w H).add (w I)).le (w L):=Nat.le_of_mul_le_mul_right (lx (lq (Nat.add_mul ..)) (lx (Nat.add_le_add (w1 h) (w1 l)) (lq (Nat.mul_two _).symm))) Nat.two_pos
def w3(a):(rk a).le (w a):=a.rec (λ_=>Nat.zero_le _) λ_ _ _ _ _=>w2 ml mr
def D.q(h:Lt H S)(l:Lt I S):Q H I L S:=ly (w2 h l) (Nat.lt_add_of_pos_left (w0 L))
section
class Rules where R:Rel→T→T→T→Prop
open Rules
variable [Rules]
noncomputable def V:T→Prop×(T→Prop):=(measure rk).wf.fix λt=>T.casesOn (motive:=λt=>(∀s,Nat.lt (rk s) (rk t)→Prop×(T→Prop))→Prop×(T→Prop)) t (λ_ _=>(True,λ_=>C)) λi a b v=>let f o:=∀K:Rel,(∀q x y h (l:Q x y a b),(v _ l).2 h∨q∧E h (p x y)∧(v _ l).1→K q x y h)→R K a b o;let n:=(v a (ly (w3 a) (Nat.lt_add_of_pos_right (w0 b)))).1∧ (v b (ly (w3 b) (Nat.lt_add_of_pos_left (w0 a)))).1;(n∧(i=zero→∀o,¬f o),λo=>n∧f o)
def N(t):=(V t).1
def X(q:Prop)(a b o):=(V (p a b)).2 o∨q∧E o (p a b)∧N (p a b)
def F(a b o):=∀K:Rel,(∀⦃q x y h⦄,Q x y a b→X q x y h→K q x y h)→R K a b o
def Vc(i a b):V (c i a b)=((N a∧N b)∧(i=zero→∀o,¬F a b o),λo=>(N a∧N b)∧F a b o):=WellFounded.fix_eq ..
def Ng:N (g H):=Eq.mpr (congrArg Prod.fst (WellFounded.fix_eq ..)) trivial
attribute [irreducible] V
def Nc:N (c H I L)↔(N I∧N L)∧(H=zero→∀o,¬F I L o):=.of_eq (congrArg Prod.fst (Vc H I L))
def Vh:(V (p H I)).2 L↔(N H∧N I)∧F H I L:=.of_eq (congrArg (·.2 L) (Vc zero H I))
def N.l(h:N (c H I L)):N I:=(Nc.1 h).1.1
def N.r(h:N (c H I L)):N L:=(Nc.1 h).1.2
def N.e(h:N H)(e:E H I):N I:=e.rec h
def N.k{r:Prop}(h:N (p H I))(f:F H I L):r:=O ((Nc.1 h).2 rfl L f)
def X.n(h:X H I L S):N I∧N L:=h.elim (λh=>(Vh.1 h).1) λh=>(Nc.1 h.2.2).1
def A(n q a b o):=Nat.lt (rk (p a b)) n∧X q a b o∧N o
def A.o(h:A H I L S Y):N Y:=h.2.2
def A.a(h:A H I L S Y):N L:=h.2.1.n.1
def A.b(h:A H I L S Y):N S:=h.2.1.n.2
class Closed:Prop where closed{n a b o}:R (A n) a b o→N a→N b→N o
variable [Closed]
def Xo(n:Nat):∀q a b o,Nat.lt (rk (p a b)) n→X q a b o→N o:=n.rec (λ_ _ _ _ l=>(Nat.not_lt_zero _ l).elim) λ_ i _ _ _ _ l h=>h.elim (λh=>(Vh.1 h).1.elim (Closed.closed ((Vh.1 h).2 _ λ_ _ _ _ r s=>have l:=Nat.lt_of_lt_of_le r (le_of_lt_succ l);⟨l,s,i _ _ _ _ l s⟩))) λh=>Eq.subst h.2.1.symm h.2.2
def X.a(h:X I L S Y)(l:Nat.lt (rk (p L S)) H):A H I L S Y:=⟨l,h,Xo _ _ _ _ _ l h⟩
def A.f(h:A H C I L S):F I L S:=(Vh.1 (h.2.1.resolve_right And.left)).2
def A.d(h:A (succ H) C I L S):R (A H) I L S:=h.f _ λ_ _ _ _ r s=>s.a (Nat.lt_of_lt_of_le r (le_of_lt_succ h.1))
def A.w(h:A H I L S Y):A (succ H) I L S Y:=⟨le.step h.1,h.2⟩
def A.y{r:Prop}(h:A H I L S Y)(x:E Y (p L S)→C)(y:A H C L S Y→C):r:=O<|h.2.1.elim (λv=>y ⟨h.1,.inl v,h.o⟩) λv=>x v.2.1
def A.s(h:A H C I L S):A H True I L S:=⟨h.1,h.2.1.imp_right (·.1.elim),h.o⟩
def A.m(h:A H I L S Y)(l:N (p L S)):E Y (p L S):=Eb λe=>h.y e λh=>l.k h.f
def U(n):=∀⦃a b o x⦄,A n C a b o→A n C a b x→E o x
def A.v(h:A H I L S Y)(u:U H)(f:F L S J):E Y J:=Eb λe=>h.y (λe=>(h.o.e e).k f) λl=>e (u l (X.a (.inl (Vh.2 ⟨h.2.1.n,f⟩)) h.1))
def A.q(h:A H L Y J M)(u:U H)(l:A I S Y J K):E M K:=Eb λe=>l.y (λv=>e (Eq.trans (h.m (l.o.e v)) v.symm)) λl=>e (h.v u l.f)
def A.z(h:A zero H I L S):C:=Nat.not_lt_zero _ h.1
def total(x:N H)(y:N I):∃o,X True H I o:=(Classical.em (∃o,F H I o)).elim (λh=>h.imp λ_ f=>.inl (Vh.2 ⟨⟨x,y⟩,f⟩)) λh=>⟨_,.inr ⟨trivial,rfl,Nc.2 ⟨⟨x,y⟩,λ_ o f=>h ⟨o,f⟩⟩⟩⟩
def G:={t//N t}
noncomputable def op(a b:G):G:=⟨_,Xo _ _ _ _ _ le.refl (total a.2 b.2).choose_spec⟩
def atom(a b:G):∃k,∀n,Nat.le k n→A n True a.1 b.1 (op a b).1:=⟨_,λ_=>(total a.2 b.2).choose_spec.a⟩
noncomputable def gen(i:Nat):G:=⟨g i,Ng⟩
def ext{a b:G}:E a.1 b.1→a=b:=Subtype.ext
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
abbrev C0(K:Rel)(a b o:T):=∀{x},E b (p (p a (p (p o x) x)) x)→C
abbrev C1(K:Rel)(a b o:T):=∀{x y},let B:=p (p a (p x y)) y;E b B→K C o y x→Lt o B→C
abbrev C2(K:Rel)(a b o:T):=∀{x y z},let B:=p (p a x) y;E b B→K C z y x→K C o y z→Lt z B→Lt o B→C
abbrev C3(K:Rel)(a b o:T):=∀{x y z u},let B:=p x y;E b B→K C a u x→K C z y u→K C o y z→Lt z B→Lt a B→Lt u B→Lt o B→C
noncomputable instance rules:Rules:=⟨λK a b o=>C0 K a b o→C1 K a b o→C2 K a b o→C3 K a b o→C⟩
instance closed:Closed:=⟨λR a b=>Classical.byContradiction λI=>R (λc=>I (b.e c).l.r.l.l) (λc d e=>I d.a) (λc d e f g=>I e.a) (λc d e f g h i j=>I f.a)⟩
def A.e(h:A H I L S Y)(e:E Y J):A H I L S J:=e.rec h
variable{a b o x y z:T}{n n0 n1 n2:Nat}
abbrev A.k4(_:A I L a b o):=∀{P:Prop}{x y},E b (p (p a (p x y)) y)→P
abbrev A.k1(_:A I L a b o):=∀{P:Prop}{x y},E b (p (p a x) y)→P
abbrev A.k5(_:A I L a b o) n:=∀{P:Prop}{x y z u},E b (p x y)→A n C z y u→A n C o y z→P
abbrev A.k3(_:A I L a b o) n:=∀{P:Prop}{x y z},E b (p x y)→A n C o y z→P
abbrev A.k2(_:A I L a b o):=∀{P:Prop}{x y},E b (p x y)→Lt o (p x y)→P
def R0:F a (p (p a (p (p b o) o)) o) b:=λ_ Y I _ _ _=>I Er
def R1:let B:=p (p a (p b o)) o;A n0 C x o b→Lt x B→F a B x:=λa b _ Y _ I _ _=>I Er (Y (b.q Z.r) a.2.1) b
def R2:let B:=p (p a b) o;A n0 C y o b→A n1 C x o y→Lt y B→Lt x B→F a B x:=λa b c d _ Y _ _ I _=>I Er (Y (c.q Z.r) a.2.1) (Y (d.q Z.r) b.2.1) c d
def R3:let B:=p b o;A n0 C a z b→A n1 C y o z→A n2 C x o y→Lt y B→Lt a B→Lt z B→Lt x B→F a B x:=λa b c d e f g _ Y _ _ _ I=>I Er (Y (e.q f) a.2.1) (Y (d.q Z.r) b.2.1) (Y (g.q Z.r) c.2.1) d e f g
def S0 n:=∀⦃a b o⦄,A n C a b o→Lt a b
def S1 n:=∀⦃a b o⦄,A n C a b o→Lt o b
def S3 n:=∀⦃a b o x y⦄,A n C a b o→A n C x b y→E a x
def L0:S0 (succ n):=λ_ _ _=>λa=>Zt λb=>have c:a.k1:=λc=>(b.h c).l.f;a.d c c c λd _ _ _ _ e=>((b.e d).t e).f
def L1:S1 (succ n):=λ_ _ _=>λa=>Zt λb=>have c:a.k2:=λc d=>((b.e c).t d).f;a.d (λd=>(b.h d).r.l.l.f) (λd _=>c d) (λd _ _ _=>c d) λd _ _ _ _ _ _=>c d
def L2(I1:S1 n)(I3:S3 n):U (succ n):=λ_ _ _ _=>
 have A0:Ag n C0:=λa b c=>λd=>b.d (λe=>c (d.a e).r.l.l) (λe f=>((I1 f).i (d.a e).r.l).r.d (d.a e).r.r) (λe f=>((I1 f).i (d.a e).r).r.d (d.b e)) λe f g=>((((I1 f).i (d.a e)).r.r.e (d.b e)).t (I1 g)).f;
 have A1:Ag n C1:=λa b c=>λd e _=>b.d (A0 b a (c ·.s)) (λf g _=>c (I3 e (g.j (d.a f).r.r.s))) (λf g=>((I1 g).i (d.a f).r).r.d (d.b f)) λf g h=>((((I1 g).i (d.a f)).r.r.e (d.b f)).t (I1 h)).f;
 have A2:Ag n C2:=λa b c=>λd e f=>O<|have g:b.k3 n:=λg h=>O<|c ((I3 e f).v (I3 e (h.j (d.b g).s)));b.d (A0 b a (c ·.s)) g (λh _=>g h) λh _ _=>g h;
 have A3:Ag n C3:=λa b c=>λd _ e f=>O<|have g:b.k3 n:=λg h=>O<|c ((I3 e f).v (I3 e (h.j (d.b g).s)));b.d (A0 b a (c ·.s)) g (λh _=>g h) λh _ _=>g h;
 λa b=>Eb λc=>a.d (A0 a b c) (A1 a b c) (A2 a b c) (A3 a b c)
def L3(I1:S1 n)(I2:U n)(I3:S3 n):S3 (succ n):=λ_ _ _ _ _=>λa b=>Eb λc=>have d:a.k4:=λd=>O<|have e:b.k1:=λe=>O<|c (d.a e).l;b.d e e e λf g h=>(((I1 h).t (I1 g)).i (d.a f)).r.r.d (d.b f);a.d d d (λe f=>O<|have g:b.k1:=λg=>O<|c (e.a g).l;b.d g g g λh i j=>
  have k:=e.v h;((I1 i).i k.l).r.d (f.q I2 ((j.i (I3 f (j.j k.r.s)).s).j k.r.s))) λe f g=>O<|have h:b.k4:=λh=>(((I1 g).t (I1 f)).k (e.a h)).r.F (e.b h);b.d h h (λi j=>have k:=e.v i;((I1 f).k k.l).F (g.q I2 ((j.i (I3 g (j.j k.r.s)).s).j k.r.s))) λi j k=>
  O<|c (I3 f (j.j (g.q I2 ((k.i (I3 g (k.j (e.b i).s)).s).j (e.b i).s)).s))
theorem all (n:Nat):S0 n∧S1 n∧U n∧S3 n:=n.rec ⟨λ_ _ _ h=>O h.z,λ_ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ _ h=>O h.z⟩ λn I=>have J0:=@L0 n;have J1:=@L1 n;have J2:=@L2 n I.2.1 I.2.2.2;have J3:=@L3 n I.2.1 I.2.2.1 I.2.2.2;⟨J0,J1,J2,J3⟩
theorem M0{a b o x y z u v}(n:Nat):A n True a o x→A n True x o y→A n True b y z→A n True z o u→A n True b u v→E a v:=have I0:=(all n).1;have I1:=(all n).2.1;have I2:=(all n).2.2.1;have I3:=(all n).2.2.2;λa b c d e=>Eb λf=>open T in a.y (λg=>
  b.y (λh=>c.y (λi=>d.y (λj=>f ((e.j (j.t ((i.t (Er.z (h.t (g.z Er)))).z Er))).v I2 R0).s) λj=>((I0 j).k i).s h) λi=>have j:i.k4:=λj=>(h.b j).s.d.s (g.b (h.a j));i.u j j (λk l=>(I1 l).d ((g.b (h.a k)).v (h.b k))) λk l m=>(((I1 m).t (I1 l)).k ((h.a k).v g)).d (h.b k)) λh=>
  (I0 h).s g) λg=>b.y (λh=>c.y (λi=>d.y (λj=>f ((e.j (j.t ((i.t (Er.z h)).z Er))).v I2 (R1 g (Z.r.t (I0 g)).w)).s) λj=>((I0 j).k i).s h) λi=>have j:i.k4:=λj=>((I1 g).k (h.a j)).r.F (h.b j);have k:i.k5 n:=λk l m=>have o:=(h.b k).s;have p:=d.q I2 (m.j o);have q:=g.q I2 ((m.i (I3 g (m.j o)).s).j o);((p.t (q.v (g.q I2 (b.i (q.u (I3 g (l.j o))))))).d.h h).d (q.u p);i.u j j k λl _=>k l) λh=>
  have i:=I3 g h;have j:=g.q I2 (h.i i.s);have k:=g.e i.s;have l:=i.t j;c.y (λm=>d.y (λo=>f ((e.j (o.t (m.z Er))).v I2 (R2 (g.e j) k (Z.l.r.i l).w (Z.l.r.i l).w)).s) λo=>((I3 g o).d.k m).F l) λm=>d.y (λo=>f ((e.j o).v I2 (R3 m (g.e j) k (Z.r.t (I0 g)).w (((Z.r.t (I0 g)).e l).t (I0 m)).w ((Z.r.t (I0 g)).e l).w (Z.r.t (I0 g)).w)).s) λo=>
  f ((I3 g o).t (m.q I2 (e.j ((g.q I2 (o.i (I3 g o).s)).v j))))
theorem Y(n:Nat):E (g 0) (g 1)→C:=λa=>a.x rfl
noncomputable instance magma:Magma G:=⟨λa b=>op b a⟩
theorem goal:Goal:=⟨G,magma,λ_ _ _=>ext (We (Wa _ _<|Wa _ _<|Wa _ _<|Wa _ _<|Wa _ _<|Wi M0)),λh=>(We (Wi Y):E _ _→C) (val (h (gen 0) (gen 1)))⟩
end submission
theorem submission:Goal:=submission.goal
