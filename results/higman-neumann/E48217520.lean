/- There is a magma that satisfies

    x = y ◇ ((((x ◇ x) ◇ x) ◇ ((y ◇ z) ◇ y)) ◇ (z ◇ y))

and does not satisfy

    x = y ◇ ((((z ◇ z) ◇ x) ◇ w) ◇ (((u ◇ u) ◇ y) ◇ w))

The statement is `Goal`, and the theorem `submission` proves it. `lean FILE` checks this file. -/
@[expose] public noncomputable section
set_option linter.all false

/-! ## The statement -/

class Magma (α : Type _) where
  op : α → α → α

infix:65 " ◇ " => Magma.op

@[reducible] def EquationLHS (G : Type _) [Magma G] : Prop := ∀ (x : G) (y : G) (z : G), x = y ◇ ((((x ◇ x) ◇ x) ◇ ((y ◇ z) ◇ y)) ◇ (z ◇ y))
@[reducible] def EquationRHS (G : Type _) [Magma G] : Prop := ∀ (x : G) (y : G) (z : G) (w : G) (u : G), x = y ◇ ((((z ◇ z) ◇ x) ◇ w) ◇ (((u ◇ u) ◇ y) ◇ w))
abbrev Goal : Prop := ∃ (G : Type) (_ : Magma G), EquationLHS G ∧ ¬ EquationRHS G

/-! ## The certificate -/

/- Carrier: trees built from the constants g0, g1, … by pairs ⟨a,b⟩, in which no pair hits. a · b is ⟨a,b⟩ unless a rule gives a hit. In a premise, a · b ⇒ h is a hit, and a · b ⇝ h is a hit or h = ⟨a,b⟩; its terms are in the carrier. |t| is the height of t.
  x · ⟨y,⟨z,x⟩⟩ → w  if x · z ⇒ u, u · x ⇝ v, ⟨⟨w,w⟩,w⟩ · v ⇝ y  when |u| < |⟨y,⟨z,x⟩⟩|, |⟨⟨w,w⟩,w⟩| < |⟨y,⟨z,x⟩⟩|, |v| < |⟨y,⟨z,x⟩⟩|
  x · ⟨⟨⟨⟨y,y⟩,y⟩,⟨⟨x,z⟩,x⟩⟩,w⟩ → y  if z · x ⇝ w
  x · ⟨y,⟨z,x⟩⟩ → w  if x · z ⇝ u, u · x ⇝ ⟨⟨⟨⟨y,y⟩,y⟩,⟨⟨⟨⟨w,w⟩,w⟩,v⟩,⟨⟨w,w⟩,w⟩⟩⟩,⟨v,⟨⟨w,w⟩,w⟩⟩⟩  when |u| < |⟨y,⟨z,x⟩⟩|, |w| < |⟨y,⟨z,x⟩⟩|
x = y · ((((z · z) · x) · w) · (((u · u) · y) · w)) fails at x = g0, y = g1, z = g2, w = g3, u = g4. -/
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
noncomputable def m:T→Nat:=T.rec (λ_=>1) λ_ _ _ a b=>succ (max a b)
def m0(a):0<m a:=a.rec (λ_=>le.refl) λ_ _ _ _ _=>succ_pos _
def ml:m I<m (c H I L):=succ_le_succ (Nat.le_max_left _ _)
def mr:m L<m (c H I L):=succ_le_succ (Nat.le_max_right _ _)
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
def D.e(h:D H I S)(e:E I L):D H L S:=Eq.subst (motive:=(D H · S)) e h
def D.i(h:D H I S)(e:E L I):D H L S:=Eq.subst (motive:=(D H · S)) e.symm h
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
def N.e(h:N H)(e:E H I):N I:=Eq.subst e h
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
def A.i(h:A H I L S Y)(e:E L J):A H I J S Y:=Eq.subst (motive:=(A H I · S Y)) e h
def A.j(h:A H I L S Y)(e:E S J):A H I L J Y:=Eq.subst (motive:=(A H I L · Y)) e h
abbrev Ag n(K:Rel→T→T→T→Prop):=∀{a b o x},A (succ n) C a b o→A (succ n) C a b x→¬E o x→K (A n) a b o
attribute [irreducible] op
def Wa{P:Nat→Prop}(a b:G)(h:W λn=>A n True a.1 b.1 (op a b).1→P n):W P:=h.elim λj h=>(atom a b).elim λk l=>⟨j.add k,λn e=>h n (le_of_add_right_le e) (l n (le_of_add_left_le e))⟩
def Wi{P:Nat→Prop}(h:∀n,P n):W P:=⟨zero,λn _=>h n⟩
def We{P:Prop}(h:W λ_=>P):P:=h.elim λk h=>h k le.refl
theorem infinite:∃f:Nat→G,∀i j:Nat,f i=f j→i=j:=⟨gen,λ_ _ e=>T.noConfusion (congrArg (·.1) e) id⟩
def val{a b:G}(e:a=b):E a.1 b.1:=congrArg (λa:G=>a.1) e
end
abbrev C0(K:Rel)(a b o:T):=∀{x y z u},let B:=p x (p y a);E b B→K C a y z→K True z a u→K True (p (p o o) o) u x→Lt z B→Lt (p (p o o) o) B→Lt u B→C
abbrev C1(K:Rel)(a b o:T):=∀{x y},E b (p (p (p (p o o) o) (p (p a x) a)) y)→K True x a y→C
abbrev C2(K:Rel)(a b o:T):=∀{x y z u},let B:=p x (p y a);let H:=p (p o o) o;E b B→K True a y z→K True z a (p (p (p (p x x) x) (p (p H u) H)) (p u H))→Lt z B→Lt o B→C
noncomputable instance rules:Rules:=⟨λK a b o=>C0 K a b o→C1 K a b o→C2 K a b o→C⟩
def D.g(h:D H I L)(i):D H (g i) L:=h.u (m0 I)
def D.P(h:D (succ H) I S)(i)(l:D (succ H) L S):D H (c i I L) S:=lx (lq (succ_add (max (m I) (m L)) H)) (lx (lq (Nat.add_max_add_right (m I) (m L) H.succ).symm) (Nat.max_le.2 ⟨h,l⟩))
def D.n(h:D (succ H) I L):D H I L:=le_of_succ_le h
def D.z(_:D H I L):D zero L L:=Z
instance closed:Closed:=⟨λR a b=>Classical.byContradiction λI=>R (λc d e f g h i=>I f.a.l.l) (λc d=>I (b.e c).l.l.l.l) (λc d e f g=>I e.o.r.r.l.l)⟩
def A.e(h:A H I L S Y)(e:E Y J):A H I L S J:=Eq.subst e h
variable{a b o x y z:T}{n n0 n1 n2:Nat}
abbrev A.k1(_:A I L a b o):=∀{P:Prop}{x y},E b (p x (p y a))→P
def R0:let B:=p b (p o a);A n0 C a o y→A n1 True y a z→A n2 True (p (p x x) x) z b→Lt y B→Lt (p (p x x) x) B→Lt z B→F a B x:=λa b c d e f _ Y I _ _=>I Er (Y (Z.r.r.w.q Z.r.l.w) a.2.1) (Y (d.q Z.r.r.w) b.2.1) (Y (e.q f) c.2.1) d e f
def R1:A n0 True o a x→F a (p (p (p (p b b) b) (p (p a o) a)) x) b:=λa _ Y _ I _=>I Er (Y (Z.l.r.l.r.w.q Z.l.r.l.l.w) a.2.1)
def R2:let B:=p (p x x) x;let H:=p b (p o a);A n0 True a o y→A n1 True y a (p (p (p (p b b) b) (p (p B z) B)) (p z B))→Lt y H→Lt x H→F a H x:=λa b c d _ Y _ _ I=>I Er (Y (Z.r.r.w.q Z.r.l.w) a.2.1) (Y (c.q Z.r.r.w) b.2.1) c d
def S0 n:=∀⦃a b o⦄,A n C a b o→Lt a b
def S1 n:=∀⦃a b o⦄,A n C a b o→Lt o b
def S2 n:=∀⦃a b o⦄,A n True a b o→Le o (p a b)
def L0:S0 (succ n):=λ_ _ _=>λa=>Zt λb=>have c:a.k1:=λc=>(b.k c).r.f;a.d c (λd=>(b.h d).r.l.l.f) c
def L1:S1 (succ n):=λ_ _ _=>λa=>Zt λb=>a.d (λc _ _ _ _ d=>((b.e c).t d).l.l.f) (λc=>(b.h c).l.l.l.f) λc _ _ _ d=>((b.e c).t d).f
def L2(J1:S1 (succ n)):S2 (succ n):=λ_ _ _=>λa=>Zl λb=>a.y (λc=>b.F c) λc=>(b.r.t (J1 c)).f
def L3(I0:S0 n)(I1:S1 n)(I2:S2 n)(I3:U n):U (succ n):=λ_ _ _ _=>
 have A0:Ag n C0:=λa b c=>λd e f g _ _ h=>open T in b.d (λi j k l=>have m:=d.a i;have o:=f.q I3 (k.i (e.q I3 (j.j (d.b i).l.s)).s);g.y (λp=>l.y (λq=>c (p.a (m.t q)).l.l) λq=>((I1 q).k (m.v p)).d o) λp=>l.y (λq=>((I1 p).k (m.t q)).F o) λq=>
  p.u (λr s t u _ _ v=>have w:q.k1:=λw=>O<|c (r.b (o.t w)).r.l.l;q.u w (λx y=>have z:=r.v (o.t x);u.y (λA=>have B:=((((I1 s).P 0 (I0 s)).u (I2 t)).i (z.l.b A)).l;(((B.r.P 0 B.l).u (I2 y)).i z.r).l.f) λA=>have B:=((I1 A).k z.l).l;((((I1 A).P 0 ((B.r.P 0 B.l).u (I2 y)).n.n).e (Er.z z.r.s)).t v).f) w) (λr s=>
  q.u (λt u v w _ _ x=>have y:=r.v (o.t t);s.y (λz=>c (y.r.b z).l.l.s) λz=>w.y (λA=>((((((I1 z).h y.r).t (I1 u)).n.P 0 ((I1 z).k y.r)).u (I2 v)).i (y.l.t A).r).l.l.f) λA=>((((I1 A).P 0 (((I1 A).i y.l).r.l.l.t (I1 z)).n.n.n.n).e (Er.z y.r)).t x).f) (λt _=>
  c (r.a (o.t t)).r.l.l.l.l) λt u v=>have w:=r.v (o.t t);have x:=((I2 v).l.l.l.l.i w.l).r.l;have y:=((x.r.P 0 x.l).u (I2 s)).e w.r;(((y.r.P 0 y.l).u (I2 u)).P 0 y.r.n).f) λr s t=>O<|have u:q.k1:=λu=>O<|c (r.b (o.t u)).r.l.l;q.u u (λv w=>
  have x:=r.v (o.t v);have y:=((I2 t).l.l.l.l.k x.l).l;have z:=((y.r.P 0 y.l).u (I2 w)).i x.r;(((z.r.P 0 z.l).u (I2 s)).P 0 z.r.n).f) u) (λi j=>have k:=d.v i;g.y (λl=>c (k.l.a l).l.l.s) λl=>have m:=((I1 l).k k.l).l;((((I1 l).P 0 ((m.r.P 0 m.l).u (I2 j)).n.n).e (Er.z k.r.s)).t h).f) λi j k=>
  have l:=f.q I3 (k.i (e.q I3 (j.j (d.b i).l.s)).s);g.y (λm=>(m.d.r.h l).l.r.F (d.a i)) λm=>have o:m.k1:=λo=>O<|c (l.b o).r.l.l.s;m.u o (λp _=>c (l.a p).r.l.l.l.l.s) o;
 have A1:Ag n C1:=λa b c=>λd e=>b.d (A0 b a (c ·.s)) (λf _=>c (d.a f).l.l.l) λf _ g h=>have i:=(h.z.l.i (d.a f)).r.l;(((h.P 0 i.l.n.n.n).u (I2 g)).l.l.l.l.n.P 0 ((i.r.P 0 i.l).u (I2 e))).d (Er.z (d.b f));
 have A2:Ag n C2:=λa b c=>λd e f=>O<|b.d (A0 b a (c ·.s)) (A1 b a (c ·.s)) λg h i=>O<|c (f.q I3 (i.i (e.q I3 (h.j (d.b g).l.s)).s)).l.r.l.l.l.l;
 λa b=>Eb λc=>a.d (A0 a b c) (A1 a b c) (A2 a b c)
theorem all (n:Nat):S0 n∧S1 n∧S2 n∧U n:=n.rec ⟨λ_ _ _ h=>O h.z,λ_ _ _ h=>O h.z,λ_ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z⟩ λn I=>have J0:=@L0 n;have J1:=@L1 n;have J2:=@L2 n J1;have J3:=@L3 n I.1 I.2.1 I.2.2.1 I.2.2.2;⟨J0,J1,J2,J3⟩
theorem M0{a b o x y z u v s t d}(n:Nat):A n True a a o→A n True o a x→A n True b y z→A n True z b u→A n True x u v→A n True y b s→A n True v s t→A n True b t d→E a d:=have I0:=(all n).1;have I1:=(all n).2.1;have I2:=(all n).2.2.1;have I3:=(all n).2.2.2;λa b c d e f g h=>
  Eb λi=>open T in a.y (λj=>b.y (λk=>have l:=k.t (j.z Er);c.y (λm=>d.y (λo=>e.y (λp=>g.y (λq=>i ((h.j (q.t ((p.t (l.z (o.t (m.z Er)))).z Er))).v I3 (R1 f)).s) λq=>have r:=(((I0 q).k p).h o).e m;((r.r.P 0 r.l).u (I2 f)).f) λp=>open T in p.u (λq r s t=>
  have u:=o.b q;have v:=o.a q;have w:=v.v m;O<|r.u (λx y _ _ _ z=>t.y (λA=>have B:=u.v (m.a (v.t A));((k.v B.r).u (x.b B.l)).r.d.s k) λA=>(((((z.l.l.P 0 (z.z.r.l.t (I0 y))).u (I2 s)).t (I1 A)).h w).h u).d x) (λx=>t.y (λy=>have z:=u.v (m.a (v.t y));have A:=j.v ((k.v z.r).u (x.a z.l)).l;A.r.s.d.o A.l) λy=>
  have z:=(((I1 y).h w).h u).h x;((z.l.l.l.P 0 z.r.l.l).u (I2 s)).f) λx y z=>t.y (λA=>have B:=u.v (m.a (v.t A));((k.v B.r).u (x.b B.l)).r.d.s k) λA=>have B:=(((I1 A).h w).h u).k x;((((((B.r.P 0 B.l).u (I2 y)).P 0 B.r.n).u (I2 z)).l.r.l.l.l.l.n.n.n.n.P 0 B.r).u (I2 s)).f) (λq r=>
  have s:=m.v (o.a q);have t:=s.l;have u:=o.b q;f.y (λv=>g.y (λw=>r.y (λx=>have y:=t.v (u.t x);i ((h.j (w.t (Er.z v))).v I3 (R2 c (d.e (o.t ((m.t (t.z (s.r.t ((l.z Er).z l)))).z (t.t (y.l.z (y.r.t l)))))) (Zt λz=>have A:=(z.r.l.h s.r).r;((A.P 0 (A.i y.l).l.n).n.P 0 z.r.l).d ((((y.l.s.z Er).u t).z Er).u m)) (Z.l.k (y.r.t k)).w)).s) λx=>
  x.u (λy z A B _ _ C=>have D:=k.v y;have E:=D.r;B.y (λF=>have G:=j.v (D.l.t F);((((I1 z).P 0 ((I1 z).z.h (E.a G.l))).e (Er.z (E.b G.l).s)).u (I2 A)).o (G.r.v E)) λF=>((((I1 F).P 0 ((I1 F).h (D.l.v j)).n).e (Er.z E)).t C).f) (λy z=>have A:=j.v (k.a y);have B:=A.l.a A.r;(t.a (u.t ((((A.l.a ((k.b y).t (z.m ((a.a.e A.l).l.e (B.r.z B.l))))).u B.r).u u).t t).l)).s.d.l.f) λy z A=>
  have B:=((I2 A).l.l.l.l.h ((k.a y).v j)).e (k.b y);(((B.r.P 0 B.l).u (I2 z)).P 0 B.r.n).f) λw=>w.u (λx y=>have z:=t.a (v.b x);O<|have A:y.k1:=λA=>(z.t A).r.d.r.f;y.u A (λB=>(z.t B).l.d.r.l.l.f) A) (λx=>have y:=k.v (s.r.a (v.a x)).l;y.r.d.o (y.l.v j)) λx y z=>
  have A:=(I2 z).l.l.l.l.h ((v.a x).v s.r);have B:=((A.r.P 0 A.l).u (I2 r)).h (u.v t);((((B.l.n.P 0 B).e (Er.z (t.a (v.b x)))).u (I2 y)).P 0 B.l.n.n).f) λv=>have w:=(I0 v).h s.r;((w.r.P 0 w.l).u (I2 r)).F u) λq r s=>have t:=((I2 s).l.l.l.l.h ((o.a q).v m)).e (o.b q);(((t.r.P 0 t.l).u (I2 r)).P 0 t.r.n).f) λo=>
  (I0 o).o m) λm=>have o:=((I1 m).P 0 (I0 m)).u (I2 d);f.y (λp=>g.y (λq=>i ((h.j (q.t (Er.z p))).v I3 (R0 m d (e.i l) (Z.r.l.t (I1 m)).w (Zt λr=>e.y (λs=>(r.l.h s).d l) λs=>(((o.t (I0 s)).e l).u r).r.l.f) (Zt λr=>(o.u r).r.l.f))).s) λq=>
  q.u (λr s t u _ _ v=>have w:=p.a r;have x:=p.b r;have y:m.k1:=λy=>u.y (λz=>((((I1 s).P 0 (I0 s)).u (I2 t)).i (y.b (w.t z))).r.o x) λz=>((((I1 z).P 0 ((I1 z).k (w.v y)).r.n.n).e (Er.z x)).t v).f;m.u y (λz=>u.y (λA=>have B:=(z.a (w.t A)).l;(B.r.d.i B.l).l.f) λA=>
  ((((I1 A).P 0 ((I1 A).h (w.v z)).r.l.l.n.n.n.n).e (Er.z x)).t v).f) y) (λr s=>have t:=p.v r;have u:m.k1:=λu=>have v:=(t.l.b u).r;s.y (λw=>(t.r.t w).d.r.d v) λw=>(I1 w).F (v.t t.r);m.u u (λv=>have w:=(t.l.a v).l;w.r.s.d.o w.l) u) λr s t=>
  have u:=(I0 m).e (p.b r);((((u.r.P 0 u.l).u (I2 s)).P 0 u.r.n).u (I2 t)).l.l.l.l.F (p.a r)) λp=>((I0 m).t (I0 p)).f) λk=>(I0 k).o j) λj=>(I0 j).f
theorem Y{a b o x y z u v}(n:Nat):A n True (g 2) (g 2) a→A n True a (g 0) b→A n True b (g 3) o→A n True (g 4) (g 4) x→A n True x (g 1) y→A n True y (g 3) z→A n True o z u→A n True (g 1) u v→E (g 0) v→C:=have I1:=(all n).2.1;have I2:=(all n).2.2.1;λa b c d e f g h i=>
  h.y (λj=>(i.t j).x rfl) λj=>j.u (λk l=>have m:=((I2 g).k k).l;O<|l.u (λo p=>have q:=(m.k o).l.t (I1 p);((((((((q.g 2).P 0 (q.g 2)).u (I2 a)).P 0 (q.g 0).n).u (I2 b)).P 0 (q.g 3).n.n).u (I2 c)).P 0 (((((((q.g 4).P 0 (q.g 4)).u (I2 d)).P 0 (q.g 1).n).u (I2 e)).P 0 (q.g 3).n.n).u (I2 f))).f) (λo=>
  have p:=(m.h o).l.l.l;((((((((p.g 2).P 0 (p.g 2)).u (I2 a)).P 0 (p.g 0).n).u (I2 b)).P 0 (p.g 3).n.n).u (I2 c)).P 0 (((((((p.g 4).P 0 (p.g 4)).u (I2 d)).P 0 (m.h o).r.l.l.n).u (I2 e)).P 0 (p.g 3).n.n).u (I2 f))).f) λo p q=>have r:=(I2 q).l.r.l.l.l.l.g 1;(((r.P 0 (((((((((((r.g 2).P 0 (r.g 2)).u (I2 a)).P 0 (r.g 0).n).u (I2 b)).P 0 (r.g 3).n.n).u (I2 c)).P 0 (((((((r.g 4).P 0 (r.g 4)).u (I2 d)).P 0 r.n).u (I2 e)).P 0 (r.g 3).n.n).u (I2 f))).u (I2 g)).k k).l.k o).l).u (I2 p)).P 0 r.n).f) (λk=>
  c.y (λl=>g.y (λm=>((k.a m).t l).r.x rfl) λm=>have o:=((I1 m).h k).l.l.l;(((((((o.g 4).P 0 (o.g 4)).u (I2 d)).P 0 ((I1 m).h k).r.l.l.n).u (I2 e)).P 0 (o.g 3).n.n).u (I2 f)).f) λl=>((I1 l).g 3).f) λk l m=>have o:=(I2 m).l.r.l.l.l.l;have p:=o.g 1;(((p.n.n.P 0 (((((((((((p.g 2).P 0 (p.g 2)).u (I2 a)).P 0 o.n).e (Er.z i.s)).u (I2 b)).P 0 (p.g 3).n.n).u (I2 c)).P 0 (((((((p.g 4).P 0 (p.g 4)).u (I2 d)).P 0 p.n).u (I2 e)).P 0 (p.g 3).n.n).u (I2 f))).u (I2 g)).k k).l).u (I2 l)).P 0 p.n.n.n).f
noncomputable instance magma:Magma G:=⟨op⟩
theorem goal:Goal:=⟨G,magma,λx0 x1 x2=>ext (We (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wi M0)))))))))),λh=>(We (Wa (gen 1) (op (op (op (op (gen 2) (gen 2)) (gen 0)) (gen 3)) (op (op (op (gen 4) (gen 4)) (gen 1)) (gen 3))) (Wa (op (op (op (gen 2) (gen 2)) (gen 0)) (gen 3)) (op (op (op (gen 4) (gen 4)) (gen 1)) (gen 3)) (Wa (op (op (gen 4) (gen 4)) (gen 1)) (gen 3) (Wa (op (gen 4) (gen 4)) (gen 1) (Wa (gen 4) (gen 4) (Wa (op (op (gen 2) (gen 2)) (gen 0)) (gen 3) (Wa (op (gen 2) (gen 2)) (gen 0) (Wa (gen 2) (gen 2) (Wi Y))))))))):E _ _→C) (val (h (gen 0) (gen 1) (gen 2) (gen 3) (gen 4)))⟩
end submission
theorem submission:Goal:=submission.goal

-- To list the axioms that this rests on, add: #print axioms submission
