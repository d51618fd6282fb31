/- There is a magma that satisfies

    x = (y ◇ y) ◇ (((y ◇ x) ◇ z) ◇ ((x ◇ (x ◇ y)) ◇ z))

and does not satisfy

    x = y ◇ ((((z ◇ z) ◇ x) ◇ w) ◇ (((u ◇ u) ◇ y) ◇ w))

The statement is `Goal`, and the theorem `submission` proves it. `lean FILE` checks this file. -/
@[expose] public noncomputable section
set_option linter.all false

/-! ## The statement -/

class Magma (α : Type _) where
  op : α → α → α

infix:65 " ◇ " => Magma.op

@[reducible] def EquationLHS (G : Type _) [Magma G] : Prop := ∀ (x : G) (y : G) (z : G), x = (y ◇ y) ◇ (((y ◇ x) ◇ z) ◇ ((x ◇ (x ◇ y)) ◇ z))
@[reducible] def EquationRHS (G : Type _) [Magma G] : Prop := ∀ (x : G) (y : G) (z : G) (w : G) (u : G), x = y ◇ ((((z ◇ z) ◇ x) ◇ w) ◇ (((u ◇ u) ◇ y) ◇ w))
abbrev Goal : Prop := ∃ (G : Type) (_ : Magma G), EquationLHS G ∧ ¬ EquationRHS G

/-! ## The certificate -/

/- Carrier: trees built from the constants g0, g1, … by pairs ⟨a,b⟩, in which no pair hits. a · b is ⟨a,b⟩ unless a rule gives a hit. In a premise, a · b ⇒ h is a hit, and a · b ⇝ h is a hit or h = ⟨a,b⟩; its terms are in the carrier. |t| is the number of leaves of t.
  ⟨x,x⟩ · ⟨y,⟨⟨z,⟨z,x⟩⟩,w⟩⟩ → z  if u · w ⇝ y, x · z ⇝ u  when |u| < |⟨y,⟨⟨z,⟨z,x⟩⟩,w⟩⟩|
  ⟨x,x⟩ · ⟨⟨⟨x,y⟩,z⟩,w⟩ → y  if y · x ⇒ u, v · z ⇝ w, y · u ⇝ v  when |v| < |⟨⟨⟨x,y⟩,z⟩,w⟩|, |u| < |⟨⟨⟨x,y⟩,z⟩,w⟩|
  ⟨x,x⟩ · ⟨⟨⟨x,y⟩,z⟩,w⟩ → y  if v · z ⇝ w, y · u ⇒ v, y · x ⇝ u  when |v| < |⟨⟨⟨x,y⟩,z⟩,w⟩|, |u| < |⟨⟨⟨x,y⟩,z⟩,w⟩|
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
abbrev C0(K:Rel)(a b o:T):=∀{x y z u},let B:=p y (p (p o (p o x)) z);E a (p x x)→E b B→K True u z y→K True x o u→Lt u B→C
abbrev C1(K:Rel)(a b o:T):=∀{x y z u v},let B:=p (p (p x o) y) z;E a (p x x)→E b B→K C o x u→K True v y z→K True o u v→Lt v B→Lt u B→C
abbrev C2(K:Rel)(a b o:T):=∀{x y z u v},let B:=p (p (p x o) y) z;E a (p x x)→E b B→K True v y z→K C o u v→K True o x u→Lt v B→Lt u B→C
noncomputable instance rules:Rules:=⟨λK a b o=>C0 K a b o→C1 K a b o→C2 K a b o→C⟩
def D.E(h:D H S I)(e:E I L):D H S L:=Eq.subst e h
def D.j(h:D zero H L)(l:D zero I S):D zero (p H I) (p L S):=@Nat.add_le_add (m H) (m L) (m I) (m S) h l
def D.x(h:D zero (c H I L) S):D zero (p L I) S:=lx (lq (Nat.add_comm (m L) (m I))) h
def D.a(h:D zero (c H (c I L S) Y) J):D zero (p L (p S Y)) J:=lx (lq (Nat.add_assoc (m L) (m S) (m Y)).symm) h
def D.b(h:D zero (c H (c I L S) Y) J):D zero (p S (p L Y)) J:=lx (lq ((Nat.add_left_comm (m S) (m L) (m Y)).trans (Nat.add_assoc ..).symm)) h
def D.A(h:D zero J (c H (c I L S) Y)):D zero J (p L (p S Y)):=lx h (lq (Nat.add_assoc (m L) (m S) (m Y)))
def D.C(h:D zero (c H L S) (c I Y J))(l:D zero Y L):D zero S J:=@Nat.le_of_add_le_add_left (m L) _ _ (lx h (Nat.add_le_add_right l (m J)))
instance closed:Closed:=⟨λR a b=>Classical.byContradiction λI=>R (λc d e f g=>I f.b) (λc d e f g h i=>I e.a) (λc d e f g h i=>I f.a)⟩
def A.k{r:Prop}(h:A H C I L S)(l:N (p I L)):r:=l.k h.f
variable{a b o x y z:T}{n n0 n1 n2:Nat}
abbrev A.k1(_:A I L a b o):=∀{P:Prop}{x},E a (p x x)→P
abbrev A.k3(_:A I L a b o):=∀{P:Prop}{x y z},E b (p (p (p x o) y) z)→P
abbrev A.k4(_:A I L a b o) n:=∀{P:Prop}{x y},A n C o x y→P
abbrev A.k2(_:A I L a b o):=∀{P:Prop}{x y z},E a (p x x)→E b (p (p (p x o) y) z)→P
abbrev A.k5(_:A I L a b o) n:=∀{P:Prop}{x y z u},E b (p (p (p x o) y) z)→A n True u y z→P
def R0:let B:=p b (p (p o (p o a)) x);A n0 True y x b→A n1 True a o y→Lt y B→F (p a a) B o:=λa b c _ Y I _ _=>I Er Er (Y (c.q Z.r.r.w) a.2.1) (Y (Z.r.l.r.r.w.q Z.r.l.l.w) b.2.1) c
def R1:let B:=p (p (p a b) o) x;A n0 C b a y→A n1 True z o x→A n2 True b y z→Lt z B→Lt y B→F (p a a) B b:=λa b c d e _ Y _ I _=>I Er Er (Y (Z.l.l.r.w.q Z.l.l.l.w) a.2.1) (Y (d.q Z.l.r.w) b.2.1) (Y (Z.l.l.r.w.q e) c.2.1) d e
def R2:let B:=p (p (p a b) o) x;A n0 True z o x→A n1 C b y z→A n2 True b a y→Lt z B→Lt y B→F (p a a) B b:=λa b c d e _ Y _ _ I=>I Er Er (Y (d.q Z.l.r.w) a.2.1) (Y (Z.l.l.r.w.q e) b.2.1) (Y (Z.l.l.r.w.q Z.l.l.l.w) c.2.1) d e
def S0 n:=∀⦃a b o⦄,A n C a b o→Le (p o o) b
def S1 n:=∀⦃a b o⦄,A n True a b o→Le o (p a b)
def L0(I0:S0 n)(I1:S1 n):S0 (succ n):=λ_ _ _=>λa=>Zl λb=>open T in a.d (λ_ c=>((b.v.e c).x.a.a.C Z).l.l.f) (λ_ c d e f g=>have h:=((b.v.j (I0 d)).A.e (c.z Er)).a.a.b;f.y (λi=>e.y (λj=>(((b.v.e c).a.b.C Z).r.r.h j).o i) λj=>have k:j.k1:=(λk=>
  ((b.e c).t g).d (i.t (Er.z ((i.b k).u (i.a k)))));j.u k k k) λi=>have j:i.k2:=λj k=>((((((h.C Z).E (j.z Er)).A.x.b.b.a.e (k.z Er)).a.a.a.C Z).x.b.b.a.e (k.z Er)).a.a.a.C Z).r.r.r.l.r.r.f;i.u (λk l=>((((((h.C Z).E (k.z Er)).A.x.b.b.a.e (l.z Er)).b.a.b.b.C Z).x.b.b.b.a.e (l.z Er)).b.a.b.b.C Z).r.r.r.r.l.r.r.f) j j) λ_ c _ d e=>
  O<|have f:d.k2:=λf g=>e.y (λh=>((g.a h).t f).l.s.d.l.f) λh=>((((((((b.v.j (I0 h)).A.e (c.z Er)).a.a.b.C Z).E (f.z Er)).A.x.b.b.a.e (g.z Er)).a.a.a.C Z).x.b.b.a.e (g.z Er)).a.a.a.C Z).r.r.r.l.r.r.f;d.u (λg h i j=>e.y (λk=>((((((((b.v.j ((I1 i).j (I1 j))).A.e (c.z Er)).a.a.b.C Z).x.b.b.a.C (h.a k).d).A.C Z).x.b.e ((h.b k).s.z Er)).b.C Z).b.b.C Z).l.f) λk=>
  ((((((((b.v.j (I0 k)).A.e (c.z Er)).a.a.b.C Z).E (g.z Er)).A.x.b.b.a.e (h.z Er)).b.a.b.b.C Z).x.b.b.b.a.e (h.z Er)).b.a.b.b.C Z).r.r.r.r.l.r.r.f) f f
def L1(J0:S0 (succ n)):S1 (succ n):=λ_ _ _=>λa=>Zl λb=>a.y (λc=>b.F c) λc=>(b.r.u (J0 c)).l.f
def L2(I0:S0 n)(I1:S1 n):U (succ n):=λ_ _ _ _=>
 have A0:Ag n C0:=λa b c=>λ_ d e f _=>b.d (λ_ g=>O<|c (d.b g).l.l) (λ_ g h i j=>have k:=d.v g;((((((((((((((((((((((I1 e).j ((I1 e).j ((I1 f).j ((I1 f).j ((I0 h).j ((I1 i).j ((I1 i).j ((I1 j).j (I1 j))))))))).A.x.b.a.C Z).b.b.a.e (k.r.s.z Er)).b.C Z).A.x.b.b.a.C Z).x.b.a.a.e (k.r.s.z Er)).b.C Z).A.b.b.C Z).C Z).A.x.b.a.b.b.C Z).C Z).x.a.b.a.e (k.l.z Er)).a.a.C Z).A.x.b.b.b.a.a.a.C Z).x.b.b.b.b.a.C Z).A.x.b.b.b.b.C Z).x.b.b.a.e (k.l.z Er)).b.C Z).A.b.C Z).x.b.a.a.C Z).x.b.a.C Z).r.r.f) λ_ g h i j=>
  have k:=d.v g;((((((((((((((((((((I1 e).j ((I1 e).j ((I1 f).j ((I1 f).j ((I1 h).j ((I1 h).j ((I0 i).j (I1 j)))))))).A.x.b.a.C Z).b.a.e (k.r.s.z Er)).b.C Z).A.x.b.a.C Z).x.a.a.e (k.r.s.z Er)).b.C Z).A.b.b.C Z).C Z).A.x.b.a.b.b.C Z).C Z).A.x.b.a.a.a.C Z).x.b.b.a.a.e (k.l.z Er)).b.C Z).A.x.b.b.b.b.C Z).x.b.b.a.e (k.l.z Er)).b.C Z).x.b.b.b.C Z).x.b.a.b.C Z).l.f;
 have A1:Ag n C1:=λa b c=>λ_ d=>O<|have e:b.k3:=λe=>O<|c (d.a e).l.r;b.d (A0 b a (c ·.s)) (λ_=>e) λ_=>e;
 have A2:Ag n C2:=λa b c=>λ_ d=>O<|have e:b.k3:=λe=>O<|c (d.a e).l.r;b.d (A0 b a (c ·.s)) (λ_=>e) λ_=>e;
 λa b=>Eb λc=>a.d (A0 a b c) (A1 a b c) (A2 a b c)
theorem all (n:Nat):S0 n∧S1 n∧U n:=n.rec ⟨λ_ _ _ h=>O h.z,λ_ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z⟩ λn I=>have J0:=@L0 n I.1 I.2.1;have J1:=@L1 n J0;have J2:=@L2 n I.1 I.2.1;⟨J0,J1,J2⟩
theorem M0{a b o x y z u v s t d}(n:Nat):A n True b b o→A n True b a x→A n True x y z→A n True a b u→A n True a u v→A n True v y s→A n True z s t→A n True o t d→E a d:=have I0:=(all n).1;have I1:=(all n).2.1;have I2:=(all n).2.2;λa b c d e f g h=>
  Eb λi=>a.y (λj=>d.y (λk=>open T in e.y (λl=>f.y (λm=>g.y (λo=>i (((h.i j).j (o.t (Er.z (m.t ((l.t (Er.z k)).z Er))))).v I2 (R0 c b (Zt λp=>((((I1 b).j p).A.x.b.a.b.b.C Z).C Z).r.r.r.f))).s) λo=>open T in o.u (λp q r s=>have t:=m.b q;have u:=m.a q;have v:=u.v l;c.y (λw=>
  have x:=p.v w;((x.l.v x.r).d.h t).r.r.d x.l) λw=>w.u (λx y z A=>have B:=t.b y;have C:=I1 A;have D:=t.a y;open T in b.y (λE=>have F:=x.a E;have G:=x.b E;r.y (λJ=>(F.v (G.t ((k.v (l.b (u.t J))).t B).l)).d.r.r.d F) λJ=>have K:J.k4 n:=(λK=>
  O<|have L:K.k1:=λL=>have M:=l.v (u.t L);((((k.v M.r).u M.l).u G).t F).s.d.r.f;K.u L L L);J.u (λL M N P=>have Q:=B.a M;have S:=B.b M;z.y (λU=>have V:=(D.t U).r.t S;have W:=(D.t U).l.v V.l;((((((((((((((((((((C.j (C.j (C.j ((I1 N).j ((I1 N).j ((I1 P).j (I1 P))))))).A.x.b.b.a.e (Q.s.z Er)).b.b.C Z).C Z).A.x.a.a.e (Q.s.z Er)).b.b.C Z).C Z).A.x.b.a.a.e (W.z Er)).a.e (v.z Er)).a.C G.s.d).x.b.b.a.C Z).A.a.a.C Z).x.a.e (p.z Er)).a.C V.r.d).A.x.b.C Z).x.C V.r.d).A.x.a.b.C Z).C Z).x.a.e (W.z Er)).b.b.C Z).l.f) λU=>
  have V:U.k3:=λV=>have W:=(k.v (l.b (u.t (S.a V).l))).u D;W.r.d.l.d (W.l.v (G.v F));U.u (λW X a0 b0=>have c0:=S.b X;N.y (λd0=>((p.a ((Q.t d0).r.t c0).l).d.i D).r.r.f) λd0=>open T in A.y (λe0=>have f0:=W.a e0;have g0:=F.v (f0.v (W.b e0));have h0:=g0.t p;have i0:=G.v (F.t h0);have j0:d0.k3:=(λj0=>
  ((D.t (c0.a j0).l).r.u Q).r.d.l.o p);d0.u (λk0 l0=>a0.y (λm0=>((p.v (g0.v (F.v (G.t (l.a (u.t (((S.a X).t m0).r.t (c0.b l0)).l)))))).u Q).l.d.o p) λm0=>P.y (λo0=>have p0:=((k0.a o0).v (k0.b o0)).t v;open T in s.y (λq0=>(((L.a q0).s.d.k p0).k k).o h0) λq0=>
  have r0:m0.k1:=(λr0=>b0.y (λs0=>have t0:=(p.v (g0.v (F.v (f0.v ((r0.a s0).v (r0.b s0)))))).u D;(t0.l.v t0.r).d.l.f) λs0=>s0.u (λt0 u0 v0 w0=>have x0:=D.t u0;have y0:=x0.r;have z0:=p.a (g0.v (F.v (f0.v t0)));((((((((((((((((I0 q0).j ((I1 v0).j ((I1 v0).j ((I1 w0).j (I1 w0))))).x.a.C x0.l.s.d).A.b.a.C Z).x.a.e ((x0.l.v y0.l).z Er)).b.b.C (z0.v y0.r).d).A.x.b.b.C Z).a.e (L.z Er)).a.e (p0.z Er)).b.e (k.z Er)).b.e (h0.z Er)).a.C y0.r.d).A.C z0.d).x.b.b.b.a.C Z).x.b.b.a.e (i0.z Er)).a.C z0.d).r.r.r.r.f) (λt0 u0 v0 w0 x0=>
  have y0:=D.t u0;((((((((((((((I0 v0).j ((I1 w0).j ((I1 w0).j ((I1 x0).j (I1 x0))))).x.a.e (y0.r.s.z Er)).b.C (p.a (g0.v (F.v (f0.v t0)))).d).A.x.a.b.a.C Z).x.b.b.e (y0.l.z Er)).b.C Z).A.x.b.b.C Z).e (y0.r.s.z Er)).a.e (y0.l.z Er)).b.C Z).A.b.C Z).x.b.a.a.C Z).x.a.b.C Z).r.r.f) λ_ t0 u0 v0 w0=>
  have x0:=D.t t0;((((((((((((I1 u0).j ((I1 u0).j ((I0 v0).j (I1 w0)))).A.x.b.a.a.C Z).x.b.a.e (x0.r.s.z Er)).a.e (x0.l.z Er)).b.C Z).A.x.b.b.b.C Z).x.a.e (x0.r.s.z Er)).a.e (x0.l.z Er)).b.C Z).x.b.b.C Z).b.b.C Z).l.f);m0.u r0 r0 r0) λo0=>
  o0.u (λ_ p0=>have q0:=p.v (g0.v (F.v (G.t (k.a (l.b (u.t p0))))));(k0.a (q0.l.v q0.r)).d.o k0) (λ_ p0 q0 r0 s0=>have t0:=l.v (u.t p0);have u0:=p.v (g0.v (F.v (G.t t0.l)));((((((((((((((((I0 q0).j ((I1 r0).j ((I1 r0).j ((I1 s0).j (I1 s0))))).x.a.e ((t0.r.v k).z Er)).b.e (h0.z Er)).a.e (u0.l.z Er)).a.C Z).A.x.b.b.a.b.a.C Z).x.b.b.b.a.C u0.r.d).A.x.b.b.b.C Z).e ((t0.r.v k).z Er)).b.e (h0.z Er)).a.C u0.r.d).A.x.b.b.b.C Z).x.a.a.C Z).x.a.b.e (u0.l.z Er)).b.C Z).r.r.r.f) λ_ p0 q0 r0 s0=>
  have t0:=l.v (u.t p0);have u0:=p.v (g0.v (F.v (G.t t0.l)));((((((((((((I1 q0).j ((I1 q0).j ((I0 r0).j (I1 s0)))).A.x.b.a.a.C Z).x.b.a.e ((t0.r.v k).z Er)).b.e (h0.z Er)).a.C u0.r.d).A.x.b.b.b.C Z).x.b.b.C u0.r.d).x.b.C Z).x.e (i0.z Er)).a.e (u0.l.z Er)).b.C Z).l.f) (λ_=>j0) λ_=>j0) λe0=>
  e0.u (λ_ f0 g0 h0=>((((((I1 g0).j (I1 h0)).A.x.C Z).e ((p.a f0).v (p.b f0))).x.C Z).x.b.C Z).l.f) (λ_ f0 g0 h0 i0=>(((((((I0 g0).j ((I1 h0).j (I1 i0))).x.a.e (((p.b f0).v (p.a f0)).z Er)).a.a.C Z).A.x.b.a.C Z).x.a.C Z).C Z).l.f) λ_ f0 g0 h0 i0=>
  have j0:=(p.b f0).v (p.a f0);((((((((((I1 g0).j ((I1 g0).j ((I0 h0).j (I1 i0)))).A.x.b.a.a.C Z).x.b.a.e (j0.z Er)).b.C Z).A.x.b.b.C Z).x.a.e (j0.z Er)).b.C Z).x.b.C Z).b.C Z).l.f) (λ_=>V) λ_=>V) (λ_ _=>K) λ_ _ _=>K) λE=>s.y (λF=>r.y (λG=>
  have J:=l.v (u.t G);(F.a (J.l.v ((k.v J.r).t B).l)).d.o p) λG=>G.u (λJ K L M=>have N:=F.a J;have P:=F.b J;have Q:=B.b K;have S:=B.a K;z.y (λU=>(N.t (P.v ((D.t U).r.t Q).l)).d.r.r.F N) λU=>open T in E.u (λV W=>O<|have X:U.k3:=λX=>have a0:=(k.v (l.b (u.t (Q.a X).l))).u D;((V.a a0.r).d.i (W.v a0.l)).r.l.r.r.f;U.u (λa0 b0=>
  L.y (λc0=>((p.a ((S.t c0).r.t (Q.b b0)).l).d.i D).r.r.f) λc0=>open T in A.y (λd0=>have e0:=(a0.a d0).v (a0.b d0);have f0:c0.k1:=(λf0=>M.y (λg0=>((((N.t ((f0.a g0).v (f0.b g0))).d.h v).k W).l.l.h x).o (e0.t p)) λg0=>g0.u (λh0 i0=>have j0:=(W.b (k.a (l.b (u.t i0)))).l.t f0;((p.v (e0.v (((x.v ((j0.r.u j0.l).t x).l).t e0).t p).l)).t (N.t h0)).l.s.d.o (N.t h0)) (λ_ h0 i0 j0 k0=>
  have l0:=l.v (u.t h0);have m0:=W.v l0.l;have o0:=m0.r.d;((((((((((((((((I0 i0).j ((I1 j0).j ((I1 j0).j ((I1 k0).j (I1 k0))))).x.a.e ((l0.r.v k).z Er)).a.e (W.z Er)).a.e (m0.l.z Er)).a.C Z).A.x.b.b.a.b.a.C Z).x.b.b.b.a.C o0).A.x.b.b.b.C Z).e ((l0.r.v k).z Er)).a.e (W.z Er)).b.C o0).A.x.b.b.b.C Z).x.a.a.C Z).x.a.b.e (m0.l.z Er)).b.C Z).r.r.r.f) λ_ h0 i0 j0 k0=>
  have l0:=l.v (u.t h0);have m0:=(W.b l0.l).d;(((((((((((((I1 i0).j ((I1 i0).j ((I0 j0).j (I1 k0)))).A.x.b.a.a.C Z).x.b.a.e ((l0.r.v k).z Er)).a.e (W.z Er)).b.C m0).A.x.b.b.b.C Z).x.a.e ((l0.r.v k).z Er)).a.e (W.z Er)).b.C m0).x.b.b.C Z).b.e ((W.a l0.l).z Er)).b.C Z).l.f);c0.u f0 f0 f0) λd0=>
  d0.u (λ_ e0 f0 g0=>((((((I1 f0).j (I1 g0)).A.x.C Z).e ((p.a e0).v (p.b e0))).x.C Z).x.b.C Z).l.f) (λ_ e0 f0 g0 h0=>(((((((I0 f0).j ((I1 g0).j (I1 h0))).x.a.e (((p.b e0).v (p.a e0)).z Er)).a.a.C Z).A.x.b.a.C Z).x.a.C Z).C Z).l.f) λ_ e0 f0 g0 h0=>
  have i0:=(p.b e0).v (p.a e0);((((((((((I1 f0).j ((I1 f0).j ((I0 g0).j (I1 h0)))).A.x.b.a.a.C Z).x.b.a.e (i0.z Er)).b.C Z).A.x.b.b.C Z).x.a.e (i0.z Er)).b.C Z).x.b.C Z).b.C Z).l.f) (λ_=>X) λ_=>X) (λV W X a0 b0=>M.y (λc0=>have d0:U.k3:=(λd0=>
  have e0:=(k.v (l.b (u.t (Q.a d0).l))).u D;((V.a e0.r).d.i (W.v e0.l)).l.l.l.f);U.u (λe0 f0=>L.y (λg0=>have h0:=((p.v (S.t g0).l).t c0).r;(((((((W.v ((l.v (u.t (h0.v (p.a ((S.t g0).r.t (Q.b f0)).l)))).u D).l).t P).u N).t h0).u u).t l).l.t W).l.l.d.l.f) λg0=>
  A.y (λh0=>have i0:g0.k1:=λi0=>(((((l.v (u.t (c0.b i0))).u (c0.a i0)).u N).s.d.l.h W).l.r.h x).o (((e0.a h0).v (e0.b h0)).t p);g0.u i0 i0 i0) λh0=>h0.u (λ_ i0 j0 k0=>((((((I1 j0).j (I1 k0)).A.x.C Z).e ((p.a i0).v (p.b i0))).x.C Z).x.b.C Z).l.f) (λ_ i0 j0 k0 l0=>
  (((((((I0 j0).j ((I1 k0).j (I1 l0))).x.a.e (((p.b i0).v (p.a i0)).z Er)).a.a.C Z).A.x.b.a.C Z).x.a.C Z).C Z).l.f) λ_ i0 j0 k0 l0=>have m0:=(p.b i0).v (p.a i0);((((((((((I1 j0).j ((I1 j0).j ((I0 k0).j (I1 l0)))).A.x.b.a.a.C Z).x.b.a.e (m0.z Er)).b.C Z).A.x.b.b.C Z).x.a.e (m0.z Er)).b.C Z).x.b.C Z).b.C Z).l.f) (λ_=>d0) λ_=>d0) λc0=>
  open T in c0.u (λ_ d0 e0 f0=>have g0:=l.v (u.t d0);have h0:=W.v (k.a g0.r);(((((((((((((((((((((I0 X).j ((I1 a0).j ((I1 a0).j ((I1 b0).j ((I1 b0).j ((I1 e0).j (I1 f0))))))).x.a.e (h0.r.z Er)).a.e (h0.l.s.z Er)).a.a.C Z).A.x.b.b.a.b.a.C Z).x.b.b.b.a.C Z).A.x.b.b.b.a.C Z).a.e ((g0.l.v W).z Er)).a.b.C Z).A.b.C Z).x.b.b.b.a.a.C Z).A.x.a.b.C Z).x.b.C Z).A.b.a.C Z).E (((k.b g0.r).v V).z Er)).A.b.C Z).e (h0.r.z Er)).a.e (h0.l.s.z Er)).a.a.C Z).x.b.a.C Z).l.l.o h0.r) (λ_ d0 e0 f0 g0=>
  have h0:=l.v (u.t d0);have i0:=W.v h0.l;have j0:=i0.r.d;have k0:=i0.l.r.d;((((((((((((((I0 e0).j ((I1 f0).j ((I1 f0).j ((I1 g0).j (I1 g0))))).x.a.e ((h0.r.v k).z Er)).a.e (W.z Er)).a.a.C i0.l.l.d).A.x.b.b.a.b.a.C Z).x.b.b.b.a.C j0).A.x.b.b.b.C Z).e ((h0.r.v k).z Er)).a.e (W.z Er)).b.C j0).A.b.C k0).x.b.a.a.C Z).x.a.b.C k0).r.r.f) λ_ d0 e0 f0 g0=>
  have h0:=l.v (u.t d0);have i0:=W.v h0.l;have j0:=i0.r.d;((((((((((((I1 e0).j ((I1 e0).j ((I0 f0).j (I1 g0)))).A.x.b.a.a.C Z).x.b.a.e ((h0.r.v k).z Er)).a.e (W.z Er)).b.C j0).A.x.b.b.b.C Z).x.a.e ((h0.r.v k).z Er)).a.e (W.z Er)).b.C j0).x.b.b.C Z).b.b.C i0.l.r.d).l.d i0.l.l) λV W X a0 b0=>
  open T in M.y (λc0=>have d0:U.k3:=λd0=>have e0:=(k.v (l.b (u.t (Q.a d0).l))).u D;((V.a e0.r).d.i (W.v e0.l)).l.l.l.f;U.u (λe0 f0=>L.y (λg0=>have h0:=((p.v (S.t g0).l).t c0).r;(((((((W.v ((l.v (u.t (h0.v (p.a ((S.t g0).r.t (Q.b f0)).l)))).u D).l).t P).u N).t h0).u u).t l).l.t W).l.l.d.l.f) λg0=>
  A.y (λh0=>have i0:g0.k1:=λi0=>(((((l.v (u.t (c0.b i0))).u (c0.a i0)).u N).s.d.l.h W).l.r.h x).o (((e0.a h0).v (e0.b h0)).t p);g0.u i0 i0 i0) λh0=>h0.u (λ_ i0 j0 k0=>((((((I1 j0).j (I1 k0)).A.x.C Z).e ((p.a i0).v (p.b i0))).x.C Z).x.b.C Z).l.f) (λ_ i0 j0 k0 l0=>
  (((((((I0 j0).j ((I1 k0).j (I1 l0))).x.a.e (((p.b i0).v (p.a i0)).z Er)).a.a.C Z).A.x.b.a.C Z).x.a.C Z).C Z).l.f) λ_ i0 j0 k0 l0=>have m0:=(p.b i0).v (p.a i0);((((((((((I1 j0).j ((I1 j0).j ((I0 k0).j (I1 l0)))).A.x.b.a.a.C Z).x.b.a.e (m0.z Er)).b.C Z).A.x.b.b.C Z).x.a.e (m0.z Er)).b.C Z).x.b.C Z).b.C Z).l.f) (λ_=>d0) λ_=>d0) λc0=>
  c0.u (λ_ d0=>have e0:=W.v (k.a (l.b (u.t d0)));((((((((((((I1 X).j ((I1 X).j ((I0 a0).j (I1 b0)))).A.x.b.a.a.C Z).x.b.a.e (e0.r.z Er)).a.e (e0.l.s.z Er)).b.C Z).A.x.b.b.b.C Z).x.a.e (e0.r.z Er)).a.e (e0.l.s.z Er)).b.C Z).x.b.b.C Z).b.b.C Z).l.f) (λ_ d0 e0 f0 g0=>
  have h0:=l.v (u.t d0);have i0:=W.v h0.l;have j0:=i0.r.d;have k0:=i0.l.r.d;((((((((((((((I0 e0).j ((I1 f0).j ((I1 f0).j ((I1 g0).j (I1 g0))))).x.a.e ((h0.r.v k).z Er)).a.e (W.z Er)).a.a.C i0.l.l.d).A.x.b.b.a.b.a.C Z).x.b.b.b.a.C j0).A.x.b.b.b.C Z).e ((h0.r.v k).z Er)).a.e (W.z Er)).b.C j0).A.b.C k0).x.b.a.a.C Z).x.a.b.C k0).r.r.f) λ_ d0 e0 f0 g0=>
  have h0:=l.v (u.t d0);have i0:=W.v h0.l;have j0:=i0.r.d;((((((((((((I1 e0).j ((I1 e0).j ((I0 f0).j (I1 g0)))).A.x.b.a.a.C Z).x.b.a.e ((h0.r.v k).z Er)).a.e (W.z Er)).b.C j0).A.x.b.b.b.C Z).x.a.e ((h0.r.v k).z Er)).a.e (W.z Er)).b.C j0).x.b.b.C Z).b.b.C i0.l.r.d).l.d i0.l.l) (λJ K L=>
  L.k (c.o.e (p.t ((p.b (B.a K).l).z (F.a J))))) λJ K _ L M=>have N:=F.v J;have P:=N.r;have Q:=p.b (B.a K).l;have S:=P.u N.l;L.k (z.o.e (D.v ((P.t (N.l.v Q)).z (((S.z S.s).u F).t (s.q I2 ((M.i Q.s).j P.s))))))) λF=>open T in r.y (λG=>have J:=l.v (u.t G);have K:=(k.v J.r).t B;have L:E.k2:=(λL M=>
  have N:=p.a (K.l.a M);((((((((((((((I1 z).j (C.j ((I0 F).j (I0 F)))).A.x.a.C Z).E ((K.r.v L).z Er)).A.x.e (D.s.z Er)).b.b.e (N.z Er)).a.C Z).x.b.b.a.a.e ((J.l.v K.l).z Er)).a.e (p.z Er)).a.e (N.z Er)).a.C Z).A.x.b.a.b.C Z).C Z).b.b.a.C Z).l.l.f);E.u (λ_ M=>
  have N:=p.v (K.l.b M).l;(x.a (N.l.v N.r)).d.o x) L L) λG=>G.u (λJ K L M=>have N:=I1 L;have P:=I1 M;have Q:=B.a K;have S:=Q.s;have U:=B.b K;z.y (λV=>have W:=(D.t V).r.t U;have X:=(D.t V).l.v W.l;have a0:=W.r.d;open T in ((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((C.j (C.j (C.j (C.j (C.j (C.j (C.j (C.j (C.j (C.j (C.j (C.j ((I0 E).j (N.j (N.j (N.j (N.j (N.j (N.j (N.j (N.j (P.j (P.j (P.j (P.j (P.j (P.j (P.j P)))))))))))))))))))))))))))).A.x.b.b.b.b.b.b.b.b.b.b.b.a.a.e (x.z Er)).a.C Z).x.b.a.a.e (S.z Er)).a.C Z).A.b.C Z).C Z).A.a.e (S.z Er)).b.b.C Z).C Z).A.x.a.a.e (S.z Er)).b.b.C Z).C Z).A.x.a.a.e (S.z Er)).b.b.C Z).C Z).A.x.a.a.e (S.z Er)).b.b.C Z).C Z).A.x.a.a.e (S.z Er)).b.b.C Z).C Z).A.x.a.a.e (S.z Er)).b.b.C Z).C Z).A.x.a.a.e (S.z Er)).b.b.C Z).C Z).A.x.b.a.a.a.a.a.a.b.b.C Z).x.b.a.C Z).A.x.b.e (x.z Er)).a.C Z).x.b.a.C Z).A.x.b.C Z).x.a.C Z).x.a.e (X.z Er)).a.e (v.z Er)).a.C Z).A.x.b.b.b.b.b.a.a.C Z).x.a.e (p.z Er)).a.C a0).A.x.b.a.C Z).x.a.a.e (p.z Er)).a.C a0).A.x.b.b.a.C Z).x.a.C a0).A.x.a.C Z).x.a.a.e (p.z Er)).a.C a0).A.x.b.b.a.C Z).x.a.C a0).A.x.a.C Z).x.a.a.e (p.z Er)).a.C a0).A.x.b.b.a.C Z).x.a.C a0).A.x.C Z).x.C a0).A.a.e (X.z Er)).b.b.C Z).C Z).A.x.a.a.e (X.z Er)).b.b.C Z).C Z).A.x.a.a.e (X.z Er)).b.b.C Z).C Z).A.x.a.a.e (X.z Er)).b.b.C Z).C Z).A.x.b.a.a.a.a.b.C Z).C Z).A.x.b.b.b.a.a.e (X.z Er)).b.b.C Z).C Z).A.x.a.a.e (X.z Er)).b.b.C Z).C Z).x.a.a.e (X.z Er)).b.b.C Z).l.f) λV=>
  open T in have W:E.k2:=(λW X=>O<|have a0:V.k3:=λa0=>have b0:=(k.v (l.b (u.t (U.a a0).l))).u D;((W.a b0.r).d.h (b0.l.v X)).l.l.f;V.u (λb0 c0 d0 e0=>have f0:=U.v c0;have g0:=f0.r;L.y (λh0=>((p.a ((Q.t h0).r.t g0).l).d.i D).r.r.f) λh0=>have i0:h0.k3:=(λi0=>
  ((D.t (g0.a i0).l).r.u Q).r.d.l.o p);h0.u (λ_ j0=>e0.y (λk0=>d0.y (λl0=>have m0:=(k.v ((l.v (u.t (f0.l.t l0).l)).t k0).r).u D;((W.a m0.r).d.h (m0.l.v X)).l.l.f) λl0=>A.y (λm0=>have o0:=b0.v m0;have p0:l0.k1:=λp0=>have q0:=((((D.t (k0.b p0)).u (k0.a p0)).t o0.l).t (o0.l.v o0.r)).t p;(q0.r.u q0.l).s.d.l.f;l0.u p0 p0 p0) λm0=>
  m0.u (λ_ o0 p0 q0=>((((((I1 p0).j (I1 q0)).A.x.C Z).e ((p.a o0).v (p.b o0))).x.C Z).x.b.C Z).l.f) (λ_ o0 p0 q0 r0=>(((((((I0 p0).j ((I1 q0).j (I1 r0))).x.a.e (((p.b o0).v (p.a o0)).z Er)).a.a.C Z).A.x.b.a.C Z).x.a.C Z).C Z).l.f) λ_ o0 p0 q0 r0=>
  have s0:=(p.b o0).v (p.a o0);((((((((((I1 p0).j ((I1 p0).j ((I0 q0).j (I1 r0)))).A.x.b.a.a.C Z).x.b.a.e (s0.z Er)).b.C Z).A.x.b.b.C Z).x.a.e (s0.z Er)).b.C Z).x.b.C Z).b.C Z).l.f) λk0=>open T in A.y (λl0=>have m0:=b0.a l0;have o0:=m0.v (b0.b l0);d0.y (λp0=>
  ((((X.v (l.a (u.t ((f0.l.t p0).r.t (g0.b j0)).l))).u Q).l.t p).l.s.d.r.h x).o (o0.t p)) λp0=>have q0:p0.k1:=(λq0=>O<|k0.u (λr0 s0 t0 u0 _=>have v0:=D.t s0;have w0:=v0.r.l;have x0:=p.a (o0.v (m0.v r0));have y0:F.k2:=λy0 z0=>have a1:=q0.a (w0.a z0);(((((((((((I1 t0).j (I1 u0)).A.x.C Z).e (v0.l.v w0)).x.b.C (x0.v v0.r.r).d).E ((x0.v y0).z Er)).A.e (q0.z Er)).a.e (a1.z Er)).a.C Z).x.a.e (a1.z Er)).a.C Z).r.l.f;F.u (λ_ z0=>
  have a1:=q0.v (w0.b z0).l;(J.a (a1.l.v a1.r)).d.o J) y0 y0) (λr0 s0 t0 u0 v0=>have w0:=D.t s0;((((((((((((((I0 t0).j ((I1 u0).j ((I1 u0).j ((I1 v0).j (I1 v0))))).x.a.e (w0.r.s.z Er)).b.C (p.a (o0.v (m0.v r0))).d).A.x.a.b.a.C Z).x.b.b.e (w0.l.z Er)).b.C Z).A.x.b.b.C Z).e (w0.r.s.z Er)).a.e (w0.l.z Er)).b.C Z).A.b.C Z).x.b.a.a.C Z).x.a.b.C Z).r.r.f) λ_ r0 s0 t0 u0=>
  have v0:=D.t r0;((((((((((((I1 s0).j ((I1 s0).j ((I0 t0).j (I1 u0)))).A.x.b.a.a.C Z).x.b.a.e (v0.r.s.z Er)).a.e (v0.l.z Er)).b.C Z).A.x.b.b.b.C Z).x.a.e (v0.r.s.z Er)).a.e (v0.l.z Er)).b.C Z).x.b.b.C Z).b.b.C Z).l.f);p0.u q0 q0 q0) λl0=>
  l0.u (λ_ m0 o0 p0=>((((((I1 o0).j (I1 p0)).A.x.C Z).e ((p.a m0).v (p.b m0))).x.C Z).x.b.C Z).l.f) (λ_ m0 o0 p0 q0=>(((((((I0 o0).j ((I1 p0).j (I1 q0))).x.a.e (((p.b m0).v (p.a m0)).z Er)).a.a.C Z).A.x.b.a.C Z).x.a.C Z).C Z).l.f) λ_ m0 o0 p0 q0=>
  have r0:=(p.b m0).v (p.a m0);((((((((((I1 o0).j ((I1 o0).j ((I0 p0).j (I1 q0)))).A.x.b.a.a.C Z).x.b.a.e (r0.z Er)).b.C Z).A.x.b.b.C Z).x.a.e (r0.z Er)).b.C Z).x.b.C Z).b.C Z).l.f) (λ_=>i0) λ_=>i0) (λ_=>a0) λ_=>a0);E.u (λX a0=>O<|have b0:V.k3:=(λb0=>
  have c0:=(k.v (l.b (u.t (U.a b0).l))).u D;((X.a c0.r).d.k (c0.l.v a0)).l.r.r.f);V.u (λc0 d0 e0 f0=>have g0:=U.b d0;L.y (λh0=>((p.a ((Q.t h0).r.t g0).l).d.i D).r.r.f) λh0=>have i0:h0.k3:=λi0=>((D.t (g0.a i0).l).r.u Q).r.d.l.o p;h0.u (λ_ j0=>
  e0.y (λk0=>have l0:=((a0.v (l.a (u.t (((U.a d0).t k0).r.t (g0.b j0)).l))).u Q).r.l.t p;((l0.r.u l0.l).t x).l.s.d.o x) λk0=>open T in A.y (λl0=>have m0:=c0.a l0;have o0:=m0.v (c0.b l0);have p0:k0.k1:=(λp0=>f0.y (λq0=>have r0:=(p.v (o0.v (m0.v ((p0.a q0).v (p0.b q0))))).u D;(r0.l.v r0.r).d.l.f) λq0=>
  q0.u (λr0 s0 t0 u0 _=>have v0:=D.t s0;have w0:=v0.r.l;have x0:=p.a (o0.v (m0.v r0));have y0:F.k2:=λy0 z0=>have a1:=p0.a (w0.a z0);(((((((((((I1 t0).j (I1 u0)).A.x.C Z).e (v0.l.v w0)).x.b.C (x0.v v0.r.r).d).E ((x0.v y0).z Er)).A.e (p0.z Er)).a.e (a1.z Er)).a.C Z).x.a.e (a1.z Er)).a.C Z).r.l.f;F.u (λ_ z0=>
  have a1:=p0.v (w0.b z0).l;(J.a (a1.l.v a1.r)).d.o J) y0 y0) (λr0 s0 t0 u0 v0=>have w0:=D.t s0;((((((((((((((I0 t0).j ((I1 u0).j ((I1 u0).j ((I1 v0).j (I1 v0))))).x.a.e (w0.r.s.z Er)).b.C (p.a (o0.v (m0.v r0))).d).A.x.a.b.a.C Z).x.b.b.e (w0.l.z Er)).b.C Z).A.x.b.b.C Z).e (w0.r.s.z Er)).a.e (w0.l.z Er)).b.C Z).A.b.C Z).x.b.a.a.C Z).x.a.b.C Z).r.r.f) λ_ r0 s0 t0 u0=>
  have v0:=D.t r0;((((((((((((I1 s0).j ((I1 s0).j ((I0 t0).j (I1 u0)))).A.x.b.a.a.C Z).x.b.a.e (v0.r.s.z Er)).a.e (v0.l.z Er)).b.C Z).A.x.b.b.b.C Z).x.a.e (v0.r.s.z Er)).a.e (v0.l.z Er)).b.C Z).x.b.b.C Z).b.b.C Z).l.f);k0.u p0 p0 p0) λl0=>
  l0.u (λ_ m0 o0 p0=>((((((I1 o0).j (I1 p0)).A.x.C Z).e ((p.a m0).v (p.b m0))).x.C Z).x.b.C Z).l.f) (λ_ m0 o0 p0 q0=>(((((((I0 o0).j ((I1 p0).j (I1 q0))).x.a.e (((p.b m0).v (p.a m0)).z Er)).a.a.C Z).A.x.b.a.C Z).x.a.C Z).C Z).l.f) λ_ m0 o0 p0 q0=>
  have r0:=(p.b m0).v (p.a m0);((((((((((I1 o0).j ((I1 o0).j ((I0 p0).j (I1 q0)))).A.x.b.a.a.C Z).x.b.a.e (r0.z Er)).b.C Z).A.x.b.b.C Z).x.a.e (r0.z Er)).b.C Z).x.b.C Z).b.C Z).l.f) (λ_=>i0) λ_=>i0) (λ_=>b0) λ_=>b0) W W) (λ_ J K=>have L:=p.v (B.a J).l;K.k (c.o.e (p.t (L.r.z L.l)))) λJ K L M N=>
  have P:=B.v K;have Q:=P.r.s.d;have S:=p.v P.l.l;have U:=(J.t ((S.l.s.z S.l.s).u p)).d;have V:=P.l.r.s;((((((((((((((((((((((((((((I1 z).j ((I1 z).j (C.j (C.j ((I0 E).j ((I0 F).j ((I0 F).j ((I0 F).j ((I0 F).j ((I1 L).j ((I1 L).j (I0 M)))))))))))).A.x.b.a.C Z).b.b.b.b.b.b.a.C Q).A.x.b.b.b.b.b.a.C Z).x.b.b.b.b.b.a.C Q).A.x.b.b.b.b.a.a.e (x.z Er)).a.C Z).x.b.b.a.a.C U).A.x.b.b.b.C Z).x.b.b.C U).x.a.a.e (D.s.z Er)).b.b.e ((S.r.t v).z Er)).a.C Z).x.a.C Z).a.C Z).a.e (D.s.z Er)).a.C Z).a.C Z).A.x.a.b.b.b.b.a.C Z).E (V.z Er)).A.x.a.a.C U).x.a.b.b.a.e (x.z Er)).a.C Z).A.x.b.b.b.a.C Z).E (V.z Er)).A.C U).x.b.b.C Z).r.l.l.d (J.t (((S.l.v S.r).z Er).u (N.m (c.o.e (p.t (S.r.z S.l))))))) (λx y z A B=>
  have C:=t.v y;have D:=C.l.l;have E:=C.l.r.s;have F:=C.r.s.d;open T in b.y (λG=>have J:=x.a G;have K:=x.b G;s.y (λL=>r.y (λM=>(((J.v (K.t (l.a (u.t M)))).d.k L).h D).d J) λM=>have N:M.k1:=λN=>((D.v (L.b N)).u (L.a N)).s.d.r.o p;M.u N N N) λL=>
  have M:L.k2:=λM N=>have P:=K.v (D.a N);have Q:=J.v (D.a N);r.y (λS=>((l.a (u.t S)).s.d.h P).r.f) λS=>have U:z.k2:=λU V=>(Q.a (J.v V)).l.d.l.o ((p.a U).v M);z.u (λV W=>have X:=Q.b (J.v W);have a0:=(p.a V).s.d;((((((((((((((((((((((((((((I1 A).j ((I1 B).j (I0 S))).A.x.a.C Z).E (E.z Er)).A.E (D.z Er)).A.a.e (v.z Er)).a.C K.s.d).E (p.z Er)).A.e (k.z Er)).b.e (Q.z Er)).b.e (X.z Er)).a.b.b.C a0).x.b.b.b.a.e (P.z Er)).b.e (X.z Er)).a.b.b.C a0).x.b.b.b.a.a.e (v.z Er)).b.e (k.z Er)).b.e (Q.z Er)).b.e (X.z Er)).a.b.b.C a0).A.E (p.z Er)).A.x.b.b.b.a.e (P.z Er)).b.e (X.z Er)).a.b.b.C a0).x.b.b.b.a.a.e (P.z Er)).b.e (X.z Er)).a.b.b.C a0).C Z).r.r.r.l.l.F C.r) U U;L.u (λN P=>
  have Q:=N.v (p.a (D.b P));(Q.l.v Q.r).d.l.f) M M) λG=>s.y (λJ=>r.y (λK=>have L:=l.a (u.t K);G.u (λ_ M=>(D.a (J.b (L.v M))).d.l.o x) (λ_ M N P Q=>have S:=J.v (L.v M);((((((((((((((I0 N).j ((I1 P).j ((I1 P).j ((I1 Q).j (I1 Q))))).x.a.e ((S.r.v D).z Er)).b.e (p.z Er)).a.e (S.l.z Er)).a.a.C Z).A.x.b.b.b.a.b.a.C Z).x.b.b.b.b.a.C Z).A.x.b.b.b.b.C Z).x.b.b.a.e (S.l.z Er)).b.C Z).A.b.C Z).x.b.b.a.a.C Z).x.b.b.a.C Z).r.r.r.f) λ_ M N P Q=>
  have S:=J.v (L.v M);((((((((((((I1 N).j ((I1 N).j ((I0 P).j (I1 Q)))).A.x.b.a.a.C Z).x.b.a.e ((S.r.v D).z Er)).b.e (p.z Er)).a.e (S.l.z Er)).b.C Z).A.x.b.b.b.b.C Z).x.b.b.a.e (S.l.z Er)).b.C Z).x.b.b.b.C Z).x.b.a.b.C Z).l.f) λK=>have L:K.k1:=(λL=>
  ((D.v (J.b L)).u (J.a L)).s.d.r.o p);K.u L L L) λJ=>have K:=((I1 r).j ((I1 r).j ((I1 A).j ((I1 A).j ((I1 B).j ((I1 B).j ((I0 G).j ((I0 G).j ((I0 G).j ((I0 G).j (I0 J))))))))))).A.x.b.b.b.b.b.b.b.b.b.a;have L:z.k2:=λL M=>have N:=(p.a L).s.d;open T in ((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((K.C Z).x.b.b.b.b.b.b.a.C F).A.x.b.b.b.b.b.b.C Z).x.b.b.b.b.b.a.C F).A.x.a.C Z).E (E.z Er)).A.E (D.z Er)).A.b.a.a.e (x.z Er)).a.C Z).E (p.z Er)).A.e (M.z Er)).a.a.a.C N).x.b.b.a.e (x.z Er)).a.e (M.z Er)).a.a.a.C N).x.b.b.a.e (M.z Er)).a.a.a.C N).A.x.b.b.a.a.b.a.C Z).E (E.z Er)).A.E (D.z Er)).A.x.a.a.a.e (x.z Er)).a.C Z).E (p.z Er)).A.e (M.z Er)).a.a.a.C N).x.b.b.a.e (x.z Er)).a.e (M.z Er)).a.a.a.C N).x.b.b.a.e (M.z Er)).a.a.a.C N).A.E (p.z Er)).A.x.b.b.a.a.a.a.a.e (x.z Er)).a.e (M.z Er)).a.a.a.C N).x.b.b.a.e (M.z Er)).a.a.a.C N).C Z).A.E (p.z Er)).A.x.b.a.a.e (x.z Er)).a.e (M.z Er)).a.a.a.C N).x.b.b.a.e (M.z Er)).a.a.a.C N).C Z).x.b.a.a.b.a.b.a.e (v.z Er)).a.C Z).e (k.z Er)).a.C Z).x.a.e (v.z Er)).a.C Z).e (k.z Er)).a.C Z).E D).x.a.b.b.a.a.e (x.z Er)).a.C Z).E p).e (M.z Er)).a.a.a.C N).r.r.r.l.h x).h M).l.l.F (p.a L);z.u (λM N=>
  have P:=(p.a M).s.d;open T in ((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((K.C Z).x.b.b.b.b.b.b.a.C F).A.x.b.b.b.b.b.b.C Z).x.b.b.b.b.b.a.C F).A.x.a.C Z).E (E.z Er)).A.E (D.z Er)).A.b.a.a.e (x.z Er)).a.C Z).E (p.z Er)).A.e (N.z Er)).b.a.b.b.C P).x.b.b.b.a.e (x.z Er)).a.e (N.z Er)).b.a.b.b.C P).x.b.b.b.a.e (N.z Er)).b.a.b.b.C P).A.x.b.b.b.a.a.b.a.C Z).E (E.z Er)).A.E (D.z Er)).A.x.a.a.a.e (x.z Er)).a.C Z).E (p.z Er)).A.e (N.z Er)).b.a.b.b.C P).x.b.b.b.a.e (x.z Er)).a.e (N.z Er)).b.a.b.b.C P).x.b.b.b.a.e (N.z Er)).b.a.b.b.C P).A.E (p.z Er)).A.x.b.b.b.a.a.a.a.a.e (x.z Er)).a.e (N.z Er)).b.a.b.b.C P).x.b.b.b.a.e (N.z Er)).b.a.b.b.C P).C Z).A.E (p.z Er)).A.x.b.b.a.a.e (x.z Er)).a.e (N.z Er)).b.a.b.b.C P).x.b.b.b.a.e (N.z Er)).b.a.b.b.C P).C Z).x.b.b.a.a.b.a.b.a.e (v.z Er)).a.C Z).e (k.z Er)).a.C Z).x.a.e (v.z Er)).a.C Z).e (k.z Er)).a.C Z).E D).x.a.b.b.a.a.e (x.z Er)).a.C Z).E p).e (N.z Er)).b.a.b.b.C P).r.r.r.r.l.h x).k N).l.r.r.F (p.a M)) L L) λx y z A B=>
  have C:=t.v y;have D:=C.l.l;have E:=C.l.r.s;have F:=C.r.s;open T in b.y (λG=>have J:=x.a G;have K:=x.b G;have L:=K.s.d;s.y (λM=>r.y (λN=>(((J.v (K.t (l.a (u.t N)))).d.k M).h D).d J) λN=>have P:N.k1:=λP=>((D.v (M.b P)).u (M.a P)).s.d.r.o p;N.u P P P) λM=>
  have N:M.k5 n:=(λN P=>have Q:=D.v N;have S:=K.v Q.l;have U:=J.v Q.l;have V:=Q.r;have W:=V.s.d;have X:=V.v p;r.y (λa0=>((l.a (u.t a0)).s.d.h S).r.f) λa0=>have b0:=((I1 z).j ((I1 z).j ((I0 A).j ((I1 B).j ((I0 a0).j (I0 a0)))))).A.x.b.a.a;P.y (λc0=>
  have d0:=(p.b (V.t c0)).s.d;(((((((((((((((((((((((((((((((((((((b0.C Z).E (E.z Er)).A.E (D.z Er)).A.x.a.b.a.a.e (v.z Er)).a.C L).E (p.z Er)).A.e (k.z Er)).b.e (U.z Er)).b.C d0).x.a.e (S.z Er)).b.C d0).x.a.a.e (v.z Er)).b.e (k.z Er)).b.e (U.z Er)).b.C d0).A.x.b.b.a.b.b.b.C Z).E (E.z Er)).A.E (D.z Er)).A.x.b.b.b.a.C L).E (p.z Er)).A.a.e (S.z Er)).b.C d0).x.b.b.a.a.e (v.z Er)).b.e (k.z Er)).b.e (U.z Er)).b.C d0).x.a.e (S.z Er)).b.C d0).x.a.b.b.a.a.C Z).A.E (p.z Er)).A.x.b.b.a.e (S.z Er)).b.C d0).x.b.a.e (v.z Er)).b.e (k.z Er)).b.e (U.z Er)).b.C d0).x.a.C L).l.r.l.r.d (F.z F)) λc0=>
  open T in have d0:c0.k3:=λd0=>(((((((((((((((((((((((((((((((((b0.C Z).E (E.z Er)).A.E (D.z Er)).A.x.a.b.a.a.e (v.z Er)).a.C L).e (k.z Er)).b.e (U.z Er)).b.e (d0.z Er)).a.a.b.C W).x.b.b.b.a.e (S.z Er)).b.e (d0.z Er)).a.a.b.e (X.z Er)).a.C Z).A.x.b.b.b.b.a.b.b.b.b.C Z).E (E.z Er)).A.E (D.z Er)).A.x.b.a.a.e (v.z Er)).a.C L).e (k.z Er)).b.e (U.z Er)).b.e (d0.z Er)).a.a.b.C W).x.b.b.b.a.e (S.z Er)).b.e (d0.z Er)).a.a.b.e (X.z Er)).a.C Z).x.b.b.b.b.a.b.b.a.C Z).A.x.a.a.e (v.z Er)).b.e (k.z Er)).b.e (U.z Er)).b.e (d0.z Er)).a.a.b.C W).x.b.b.b.a.C L).l.r.r.r.d (F.z F);c0.u (λ_ e0=>
  ((((((((((((((((((((((((((((b0.C Z).E (E.z Er)).A.E (D.z Er)).A.x.a.b.a.a.e (v.z Er)).a.C L).e (k.z Er)).b.e (U.z Er)).b.e (e0.z Er)).b.a.a.C W).a.e (X.z Er)).a.C Z).A.x.b.b.b.b.b.b.b.b.b.C Z).E (E.z Er)).A.E (D.z Er)).A.x.b.a.a.e (v.z Er)).a.C L).e (k.z Er)).b.e (U.z Er)).b.e (e0.z Er)).b.a.a.C W).a.e (X.z Er)).a.C Z).x.b.b.b.b.b.b.b.a.C Z).A.x.a.b.a.e (S.z Er)).b.e (e0.z Er)).b.a.a.C W).x.b.b.b.b.a.e (v.z Er)).a.C L).r.l.r.d (F.z F)) (λ_=>d0) λ_=>d0);M.u (λP Q=>
  have S:=P.v (p.a (D.b Q));(S.l.v S.r).d.l.f) (λ_ Q _=>N Q) λ_=>N) λG=>have J:=I0 G;s.y (λK=>r.y (λL=>have M:=l.a (u.t L);G.u (λ_ N=>(D.a (K.b (M.v N))).d.l.o x) (λ_ N P Q S=>have U:=K.v (M.v N);((((((((((((((I0 P).j ((I1 Q).j ((I1 Q).j ((I1 S).j (I1 S))))).x.a.e ((U.r.v D).z Er)).b.e (p.z Er)).a.e (U.l.z Er)).a.a.C Z).A.x.b.b.b.a.b.a.C Z).x.b.b.b.b.a.C Z).A.x.b.b.b.b.C Z).x.b.b.a.e (U.l.z Er)).b.C Z).A.b.C Z).x.b.b.a.a.C Z).x.b.b.a.C Z).r.r.r.f) λ_ N P Q S=>
  have U:=K.v (M.v N);((((((((((((I1 P).j ((I1 P).j ((I0 Q).j (I1 S)))).A.x.b.a.a.C Z).x.b.a.e ((U.r.v D).z Er)).b.e (p.z Er)).a.e (U.l.z Er)).b.C Z).A.x.b.b.b.b.C Z).x.b.b.a.e (U.l.z Er)).b.C Z).x.b.b.b.C Z).x.b.a.b.C Z).l.f) λL=>have M:L.k1:=(λM=>
  ((D.v (K.b M)).u (K.a M)).s.d.r.o p);L.u M M M) λK=>have L:K.k2:=λL M=>have N:=D.a M;r.y (λP=>((J.l.h x).h N).r.F (l.a (u.t P))) λP=>open T in (((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((I1 z).j ((I1 z).j ((I0 A).j ((I1 B).j (J.j (J.j (J.j (J.j (J.j (J.j (J.j (J.j ((I0 P).j (I0 P)))))))))))))).A.x.b.a.a.C Z).E (E.z Er)).A.E (D.z Er)).A.x.a.b.a.a.e (x.z Er)).a.C Z).E (p.z Er)).A.E (L.z Er)).A.e (N.z Er)).a.a.C Z).x.b.a.e (x.z Er)).a.e (N.z Er)).a.a.C Z).E (L.z Er)).A.x.b.a.e (N.z Er)).a.a.C Z).x.b.a.a.a.a.a.e (x.z Er)).a.e (N.z Er)).a.a.C Z).E (L.z Er)).A.x.b.a.e (N.z Er)).a.a.C Z).x.b.a.a.e (x.z Er)).a.e (N.z Er)).a.a.C Z).A.x.b.b.a.b.a.b.b.C Z).E (E.z Er)).A.E (D.z Er)).A.x.b.b.a.a.a.e (x.z Er)).a.C Z).E (p.z Er)).A.E (L.z Er)).A.e (N.z Er)).a.a.C Z).x.b.a.e (x.z Er)).a.e (N.z Er)).a.a.C Z).E (L.z Er)).A.x.b.a.e (N.z Er)).a.a.C Z).x.b.a.a.a.a.a.e (x.z Er)).a.e (N.z Er)).a.a.C Z).E (L.z Er)).A.x.b.a.e (N.z Er)).a.a.C Z).x.b.a.a.e (x.z Er)).a.e (N.z Er)).a.a.C Z).x.b.b.a.b.a.b.b.a.C Z).A.E (p.z Er)).A.E (L.z Er)).A.x.b.a.b.a.e (N.z Er)).a.a.C Z).x.b.b.b.a.b.a.a.a.e (x.z Er)).a.e (N.z Er)).a.a.C Z).E (L.z Er)).A.x.b.a.e (N.z Er)).a.a.C Z).x.b.a.a.e (x.z Er)).a.e (N.z Er)).a.a.C Z).x.b.a.C Z).a.a.b.b.b.a.a.e (v.z Er)).a.C Z).e (k.z Er)).a.C Z).x.a.e (v.z Er)).a.C Z).e (k.z Er)).a.C Z).x.a.a.a.e (v.z Er)).a.C Z).e (k.z Er)).a.C Z).x.a.e (v.z Er)).a.C Z).e (k.z Er)).a.C Z).r.l.l.r.r.r.l.r.r.l.r.d (F.z F);K.u (λM N=>
  have P:=M.v (p.a (D.b N));(P.l.v P.r).d.l.f) L L) (λp q r s t=>have u:=l.v (m.a q);have v:=u.l;have w:=m.b q;have x:=u.r.v k;have y:=I1 t;have z:=w.s.d;have A:=I1 s;b.y (λB=>c.y (λC=>((p.a C).d.k B).o v) λC=>have D:C.k2:=(λD E=>have F:=B.v D;have G:=(v.v F.r).s;s.y (λJ=>
  have K:=(E.a (w.t J)).s;(((((((((((I0 r).j (y.j y)).x.a.e (K.z Er)).a.b.e (p.z Er)).a.C Z).A.x.a.e (G.z Er)).b.C Z).x.a.b.b.a.C Z).x.a.e (K.z Er)).a.a.e (G.z Er)).b.C Z).r.r.r.r.f) λJ=>(((((I0 J).E x).e ((w.v E).z Er)).a.a.a.C F.r.s.d).r.r.r.h (w.v E)).l.l.F F.l);C.u (λE F=>
  s.y (λG=>((((F.b (w.t G)).u u.r).t k).l.t v).l.s.d.o p) λG=>(((((I0 G).E x).e ((w.v F).z Er)).b.a.b.b.C (B.b E).s.d).r.r.r.r.k (w.v F)).l.r.r.F (B.a E)) D D) λB=>c.y (λC=>have D:=p.a C;have E:B.k3:=λE=>(D.v (v.a E)).d.l.r.f;B.u (λ_ F=>
  O<|have G:r.k2:=λG J=>((D.v J).d.l.l.l.i ((v.b F).a G)).l.f;r.u (λJ K=>((D.v K).d.r.l.r.r.i ((v.b F).a J)).l.f) G G) (λ_=>E) λ_=>E) λC=>have D:=I0 C;open T in B.u (λE F=>have G:=v.b F;open T in O<|C.u (λ_ J=>have K:=w.v J;s.y (λL=>
  ((((J.b (w.t L)).u u.r).t k).l.t v).l.s.d.o p) λL=>have M:=(((((I0 L).E x).E (v.z Er)).A.e (K.z Er)).b.a.a.e (p.z Er)).a;have N:r.k2:=λN P=>have Q:=G.a N;(((((((((((((((M.C Z).E (G.z Er)).A.e (P.z Er)).a.a.a.C Q.s.d).x.b.b.a.a.e (p.z Er)).a.e (P.z Er)).a.a.a.C (G.b N).s.d).E E).x.b.b.a.e (P.z Er)).a.a.a.e (Q.s.z Er)).b.b.C Z).r.r.r.r.r.l.r.l.r.r.k K).l.l.h p).h P).l.l.i Q).r.r.f;r.u (λP Q=>
  have S:=G.a P;(((((((((((((((M.C Z).E (G.z Er)).A.e (Q.z Er)).b.a.b.b.C S.s.d).x.b.b.b.a.a.e (p.z Er)).a.e (Q.z Er)).b.a.b.b.C (G.b P).s.d).E E).x.b.b.b.a.e (Q.z Er)).b.a.b.b.e (S.s.z Er)).b.b.C Z).r.r.r.r.r.r.l.r.l.r.r.k K).l.l.h p).k Q).l.r.r.i S).r.r.f) N N) (λ_ J K L M=>
  have N:=w.v J;s.y (λP=>have Q:=J.v (w.t P);((((((((((((((((((((((((I0 r).j (y.j (y.j ((I0 K).j ((I1 L).j ((I1 L).j ((I1 M).j (I1 M)))))))).x.a.e (Q.l.s.z Er)).a.b.e (p.z Er)).a.C Z).A.x.b.b.a.b.b.a.e ((Q.r.t x).z Er)).a.e (v.z Er)).b.C Z).x.b.b.b.b.a.a.C Z).A.x.b.b.b.a.a.e ((Q.r.t x).z Er)).a.e (v.z Er)).b.C Z).x.b.b.b.b.b.b.C Z).b.a.C Z).A.x.b.b.b.b.a.a.C Z).x.b.b.b.b.a.C Z).A.x.b.b.b.b.C Z).x.b.b.a.e (Q.l.s.z Er)).b.C Z).A.b.C Z).x.b.a.a.C Z).E (p.z Er)).A.x.b.a.C Z).x.a.a.b.C Z).r.r.l.f) λP=>
  have Q:=((((((D.j ((I0 P).j (I0 P))).x.a.a.C z).E (x.z Er)).A.E (v.z Er)).A.e (N.z Er)).a.a.b.e (p.z Er)).a;open T in have S:r.k2:=λS U=>have V:=G.v S;have W:=V.l.s;have X:=V.r.s.d;(((((((((((((((((((((((((((((((((Q.C Z).E (G.z Er)).A.e (U.z Er)).a.a.a.C W.d).x.b.b.b.b.b.a.a.e (N.z Er)).a.a.b.e (p.z Er)).a.e (U.z Er)).a.a.a.C X).E (E.z Er)).A.x.b.b.a.e (U.z Er)).a.a.a.e (W.z Er)).b.b.C Z).x.b.b.b.b.a.b.b.b.b.a.a.e (p.z Er)).a.e (U.z Er)).a.a.a.e (W.z Er)).b.b.C Z).E x).E (v.z Er)).A.x.b.b.b.b.a.C Z).E (G.z Er)).A.a.e (p.z Er)).a.e (U.z Er)).a.a.a.C W.d).x.b.b.a.e (U.z Er)).a.a.a.C X).E E).x.b.b.a.a.b.a.e (N.z Er)).a.a.b.e (p.z Er)).a.e (U.z Er)).a.a.a.e (W.z Er)).b.b.C Z).r.r.r.r.r.l.h U).l.l.i V.l).r.r.f;r.u (λU V=>
  have W:=G.v U;have X:=W.l.s;have a0:=W.r.s.d;(((((((((((((((((((((((((((((((((Q.C Z).E (G.z Er)).A.e (V.z Er)).b.a.b.b.C X.d).x.b.b.b.b.b.b.a.a.e (N.z Er)).a.a.b.e (p.z Er)).a.e (V.z Er)).b.a.b.b.C a0).E (E.z Er)).A.x.b.b.b.a.e (V.z Er)).b.a.b.b.e (X.z Er)).b.b.C Z).x.b.b.b.b.b.a.b.b.b.b.a.a.e (p.z Er)).a.e (V.z Er)).b.a.b.b.e (X.z Er)).b.b.C Z).E x).E (v.z Er)).A.x.b.b.b.b.b.a.C Z).E (G.z Er)).A.a.e (p.z Er)).a.e (V.z Er)).b.a.b.b.C X.d).x.b.b.b.a.e (V.z Er)).b.a.b.b.C a0).E E).x.b.b.b.a.a.b.a.e (N.z Er)).a.a.b.e (p.z Er)).a.e (V.z Er)).b.a.b.b.e (X.z Er)).b.b.C Z).r.r.r.r.r.r.l.k V).l.r.r.i W.l).r.r.f) S S) λ_ J K L M=>
  have N:=w.v J;s.y (λP=>have Q:=J.v (w.t P);((((((((((((((((((((I0 r).j (y.j (y.j ((I1 K).j ((I1 K).j ((I0 L).j (I1 M))))))).x.a.e (Q.l.s.z Er)).a.b.e (p.z Er)).a.C Z).A.x.b.b.a.b.a.e ((Q.r.t x).z Er)).a.e (v.z Er)).b.C Z).x.b.b.b.a.a.C Z).A.x.b.b.a.a.e ((Q.r.t x).z Er)).a.e (v.z Er)).b.C Z).x.b.b.b.b.b.C Z).A.x.b.b.a.a.a.C Z).x.b.b.b.b.a.C Z).A.x.b.b.b.b.C Z).x.b.b.a.e (Q.l.s.z Er)).b.C Z).x.b.b.b.C Z).x.b.b.b.C Z).l.f) λP=>
  have Q:=(((((D.j ((I0 P).j (I0 P))).x.a.a.C z).E (x.z Er)).A.E (v.z Er)).A.e (N.z Er)).a;open T in have S:r.k2:=λS U=>have V:=G.v S;have W:=V.l.s;have X:=V.r.s.d;((((((((((((((((((((((((((((((((((Q.a.b.e (p.z Er)).a.C Z).E (G.z Er)).A.e (U.z Er)).a.a.a.C W.d).x.b.b.b.b.b.a.a.e (N.z Er)).a.a.b.e (p.z Er)).a.e (U.z Er)).a.a.a.C X).E (E.z Er)).A.x.b.b.a.e (U.z Er)).a.a.a.e (W.z Er)).b.b.C Z).x.b.b.b.b.a.b.b.b.b.a.a.e (p.z Er)).a.e (U.z Er)).a.a.a.e (W.z Er)).b.b.C Z).E x).E (v.z Er)).A.x.b.b.b.b.a.C Z).E (G.z Er)).A.a.e (p.z Er)).a.e (U.z Er)).a.a.a.C W.d).x.b.b.a.e (U.z Er)).a.a.a.C X).E E).x.b.b.a.a.b.a.e (N.z Er)).a.a.b.e (p.z Er)).a.e (U.z Er)).a.a.a.e (W.z Er)).b.b.C Z).r.r.r.r.r.l.h U).l.l.i V.l).r.r.f;r.u (λU V=>
  have W:=G.v U;have X:=W.l.s;have a0:=W.r.s.d;((((((((((((((((((((((((((((((((((Q.a.b.e (p.z Er)).a.C Z).E (G.z Er)).A.e (V.z Er)).b.a.b.b.C X.d).x.b.b.b.b.b.b.a.a.e (N.z Er)).a.a.b.e (p.z Er)).a.e (V.z Er)).b.a.b.b.C a0).E (E.z Er)).A.x.b.b.b.a.e (V.z Er)).b.a.b.b.e (X.z Er)).b.b.C Z).x.b.b.b.b.b.a.b.b.b.b.a.a.e (p.z Er)).a.e (V.z Er)).b.a.b.b.e (X.z Er)).b.b.C Z).E x).E (v.z Er)).A.x.b.b.b.b.b.a.C Z).E (G.z Er)).A.a.e (p.z Er)).a.e (V.z Er)).b.a.b.b.C X.d).x.b.b.b.a.e (V.z Er)).b.a.b.b.C a0).E E).x.b.b.b.a.a.b.a.e (N.z Er)).a.a.b.e (p.z Er)).a.e (V.z Er)).b.a.b.b.e (X.z Er)).b.b.C Z).r.r.r.r.r.r.l.k V).l.r.r.i W.l).r.r.f) S S) (λE F G J K=>
  have L:=(I1 J).j ((I1 J).j ((I1 K).j (I1 K)));have M:=v.v F;have N:=M.r.s.d;have P:=M.l;O<|have Q:r.k2:=(λQ S=>have U:=(P.a S).l;open T in O<|have V:G.k3:=λV=>have W:=U.a V;(((((((((((((((((((((((((((((((((A.j (y.j (D.j ((I1 J).j ((I1 J).j ((I1 J).j ((I1 K).j ((I1 K).j (I1 K))))))))).A.x.a.C Z).E (x.z Er)).A.E (v.z Er)).A.a.a.e (p.z Er)).a.C Z).x.b.a.a.C N).E (E.z Er)).A.x.b.b.e (P.z Er)).a.a.C Z).x.b.a.e (p.z Er)).a.e (P.z Er)).a.a.C Z).A.x.b.b.a.b.a.C N).x.b.b.a.e (P.z Er)).a.a.e (U.z Er)).b.C Z).x.b.b.b.b.a.C z).A.b.a.C Z).x.b.a.a.C Z).A.x.b.b.a.C Z).x.b.a.a.a.C Z).A.x.b.b.b.C Z).x.b.a.a.C Z).A.a.C Z).e (W.z Er)).a.b.C Z).A.x.b.a.C Z).b.e ((M.r.v Q).z Er)).a.e (W.z Er)).a.b.C Z).x.b.b.a.C Z).r.l.h W).r.f;G.u (λ_ W=>
  ((((((((((((((((((((((((((I0 r).j (A.j (y.j (D.j L)))).x.b.b.a.a.e (p.z Er)).a.C Z).A.x.b.b.a.C Z).E (x.z Er)).A.E (v.z Er)).A.x.b.b.C Z).x.a.a.C N).E (E.z Er)).A.x.b.e (p.z Er)).a.e (P.z Er)).a.a.C Z).x.b.a.e (P.z Er)).a.a.C Z).A.x.b.a.b.a.C N).x.a.b.a.C Z).x.a.C z).A.b.a.C Z).x.a.a.a.C Z).A.x.b.b.C Z).x.a.a.C Z).A.C Z).x.e ((U.b W).z Er)).a.a.C Z).x.b.C Z).r.l.f) (λ_=>V) λ_=>V);r.u (λS U=>
  have V:=P.b U;(((((((((((((((((((((((((((((((((((((((((((((((((A.j (A.j (y.j (y.j (D.j (D.j ((I0 G).j L))))))).A.x.b.a.C Z).E (x.z Er)).A.E (v.z Er)).A.b.a.a.e (p.z Er)).a.C Z).x.b.a.b.b.a.C N).E (E.z Er)).A.x.b.b.b.b.e (P.z Er)).a.a.C Z).x.b.a.e (p.z Er)).a.e (P.z Er)).a.a.C Z).A.x.b.b.a.a.a.C Z).E (x.z Er)).A.E (v.z Er)).A.x.b.b.a.C Z).x.b.a.b.b.a.C N).E (E.z Er)).A.x.b.a.a.e (p.z Er)).a.e (P.z Er)).a.a.C Z).x.b.a.e (P.z Er)).a.a.C Z).A.E (S.z Er)).A.x.a.e (V.z Er)).a.b.b.C Z).x.b.b.a.b.a.e (V.z Er)).a.b.b.C Z).C Z).A.E (S.z Er)).A.x.b.b.a.b.a.b.a.a.e (V.z Er)).a.b.b.C Z).x.b.b.b.a.a.e (V.z Er)).a.b.b.C Z).C Z).x.b.b.a.a.a.C z).C z).b.a.e (p.z Er)).a.e (P.z Er)).a.a.C Z).A.x.b.b.b.a.b.a.C Z).x.b.b.b.b.a.C Z).A.x.b.b.b.b.C Z).x.b.b.a.e (P.z Er)).b.C Z).A.b.C Z).x.b.b.b.a.C Z).x.a.a.a.C Z).r.r.r.f) Q Q) λE F G J K=>
  have L:=v.v F;have M:=L.r.s.d;have N:=L.l;open T in O<|have P:r.k2:=(λP Q=>G.y (λS=>have U:=(P.b (L.r.t S)).s.d;(((((((((((((((((((((A.j (y.j D)).A.x.a.C Z).E (x.z Er)).A.E (v.z Er)).A.a.e (p.z Er)).a.C Z).E (P.z Er)).A.e (N.z Er)).b.C U).a.e ((N.a Q).l.z Er)).a.C Z).E (E.z Er)).A.x.b.a.e (p.z Er)).a.e (N.z Er)).a.a.C Z).x.b.a.e (N.z Er)).a.a.C Z).A.E (P.z Er)).A.x.a.C U).b.a.C U).x.a.b.b.C Z).r.l.F w) λS=>
  ((((((((((((((((((((A.j (y.j (D.j ((I0 S).j ((I0 S).j (I0 S)))))).A.x.a.C Z).E (x.z Er)).A.E (v.z Er)).A.a.a.e (p.z Er)).a.C Z).x.b.a.a.a.C M).E (E.z Er)).A.x.b.b.b.e (N.z Er)).a.a.C Z).x.b.a.e (p.z Er)).a.e (N.z Er)).a.a.C Z).A.x.b.b.a.b.b.C M).x.b.b.a.e (N.z Er)).a.a.e ((N.a Q).l.z Er)).b.C Z).x.b.b.b.b.a.C z).x.a.a.C Z).x.a.a.a.C Z).r.l.l.f);r.u (λQ S=>
  have U:=N.b S;(((((((((((((((((((((((((((((((((((((((((((((((A.j (A.j (y.j (y.j (D.j (D.j ((I1 G).j ((I1 G).j ((I0 J).j (I1 K)))))))))).A.x.b.a.C Z).E (x.z Er)).A.E (v.z Er)).A.b.a.a.e (p.z Er)).a.C Z).x.b.a.b.a.C M).E (E.z Er)).A.x.b.b.b.e (N.z Er)).a.a.C Z).x.b.a.e (p.z Er)).a.e (N.z Er)).a.a.C Z).A.x.b.b.a.a.a.C Z).E (x.z Er)).A.E (v.z Er)).A.x.b.b.a.C Z).x.b.a.b.a.C M).E (E.z Er)).A.x.a.a.e (p.z Er)).a.e (N.z Er)).a.a.C Z).x.b.a.e (N.z Er)).a.a.C Z).A.E (Q.z Er)).A.x.a.e (U.z Er)).a.b.b.C Z).x.b.b.a.b.a.e (U.z Er)).a.b.b.C Z).C Z).A.E (Q.z Er)).A.x.b.b.a.b.a.b.a.a.e (U.z Er)).a.b.b.C Z).x.b.b.b.a.a.e (U.z Er)).a.b.b.C Z).C Z).x.b.b.a.a.a.C z).C z).A.a.a.a.C Z).x.b.a.a.e (p.z Er)).a.e (N.z Er)).b.C Z).A.x.b.b.b.b.C Z).x.b.b.a.e (N.z Er)).b.C Z).x.b.b.b.C Z).a.a.C Z).r.r.r.l.l.f) P P) λp q r s t=>
  have u:=l.v (m.a q);have v:=u.l;have w:=m.b q;have x:=u.r;have y:=x.v k;have z:=I0 s;have A:=I1 t;b.y (λB=>c.y (λC=>((p.a C).d.k B).o v) λC=>have D:C.k2:=(λD E=>have F:=B.v D;r.y (λG=>(((((z.j A).x.C Z).e ((E.a (w.t G)).s.z Er)).a.a.e ((v.v F.r).s.z Er)).b.C Z).l.f) λG=>
  (((((I0 G).E y).e ((w.v E).z Er)).a.a.a.C F.r.s.d).r.r.r.h (w.v E)).l.l.F F.l);C.u (λE F=>r.y (λG=>((((F.b (w.t G)).u x).t k).l.t v).l.s.d.o p) λG=>(((((I0 G).E y).e ((w.v F).z Er)).b.a.b.b.C (B.b E).s.d).r.r.r.r.k (w.v F)).l.r.r.F (B.a E)) D D) λB=>
  open T in c.y (λC=>have D:=p.a C;have E:=p.b C;have F:=(D.v E).t w;have G:B.k3:=λG=>(D.v (v.a G)).d.l.r.f;B.u (λJ K=>r.y (λL=>(((D.v (E.t (w.t L))).d.r.h y).h v).d D) λL=>have M:L.k3:=λM=>(D.v (v.a (k.a (x.t M)))).d.r.F F;L.u (λN P Q S=>
  have U:=k.v (x.t P);have V:=U.l.v v;have W:=J.v U.r;have X:=W.r.d;(((((((((((((((((((((((((z.j (A.j ((I1 Q).j ((I1 Q).j ((I1 Q).j ((I1 S).j ((I1 S).j (I1 S)))))))).x.a.C Z).A.a.e (V.z Er)).b.C Z).C Z).A.b.b.a.C Z).x.a.e (V.z Er)).b.e ((v.b K).z Er)).a.b.b.C X).A.x.b.b.b.b.a.C Z).x.a.a.e (V.z Er)).b.e ((v.b K).z Er)).a.b.b.C X).A.x.b.b.b.b.b.C Z).E ((W.r.v W.l).z Er)).A.a.C (E.t w).d).A.b.a.C F.d).x.b.a.a.e (N.z Er)).a.C Z).A.C Z).x.a.a.C (E.t w).d).A.x.b.e (N.z Er)).a.C Z).x.a.b.C F.d).x.b.C Z).l.r.l.d F) (λ_=>M) λ_=>M) (λ_=>G) λ_=>G) λC=>
  B.u (λD E=>have F:=v.b E;open T in O<|C.u (λ_ G=>r.y (λJ=>((((G.b (w.t J)).u x).t k).l.t v).l.s.d.o p) λJ=>have K:J.k3:=λK=>((v.a (k.a (x.t K))).d.r.k (w.v G)).l.l.o p;J.u (λ_ L M N _=>have P:=k.v (x.t L);have Q:s.k1:=λQ=>(((((((((I1 M).j (I1 N)).A.x.C Z).e (P.l.v v)).x.e (F.z Er)).a.b.b.C (D.b P.r).d).x.b.a.e (((F.b Q).u (F.a Q)).z Er)).b.b.e ((D.a P.r).z Er)).b.b.C Z).l.f;s.u Q Q Q) (λ_=>K) λ_=>K) (λ_ G J K L=>
  r.y (λM=>have N:=G.v (w.t M);((((((((((((((((z.j (A.j ((I0 J).j ((I1 K).j ((I1 K).j ((I1 L).j (I1 L))))))).x.a.C Z).A.b.a.e ((N.r.t y).z Er)).a.e (v.z Er)).b.C Z).C Z).x.b.b.a.e (N.l.s.z Er)).a.a.C Z).A.x.b.b.b.a.b.a.C Z).x.b.b.b.b.a.C Z).A.x.b.b.b.b.C Z).x.b.b.a.e (N.l.s.z Er)).b.C Z).A.b.C Z).x.b.a.a.C Z).x.b.a.C Z).r.r.f) λM=>
  have N:M.k3:=λN=>((v.a (k.a (x.t N))).d.r.h (w.v G)).l.r.o p;M.u (λ_ P Q S _=>have U:=k.v (x.t P);have V:s.k1:=λV=>(((((((((I1 Q).j (I1 S)).A.x.C Z).e (U.l.v v)).x.e (F.z Er)).a.b.b.C (D.b U.r).d).x.b.a.e (((F.b V).u (F.a V)).z Er)).b.b.e ((D.a U.r).z Er)).b.b.C Z).l.f;s.u V V V) (λ_=>N) λ_=>N) λ_ G J K L=>
  r.y (λM=>have N:=G.v (w.t M);((((((((((((((z.j (A.j ((I1 J).j ((I1 J).j ((I0 K).j (I1 L)))))).x.a.C Z).A.a.e ((N.r.t y).z Er)).a.e (v.z Er)).b.C Z).C Z).A.x.a.b.a.a.C Z).x.b.b.a.a.e (N.l.s.z Er)).b.C Z).A.x.b.b.b.b.C Z).x.b.b.a.e (N.l.s.z Er)).b.C Z).x.b.b.b.C Z).x.b.a.b.C Z).l.f) λM=>
  have N:M.k3:=λN=>((v.a (k.a (x.t N))).d.r.h (w.v G)).l.r.o p;M.u (λ_ P Q S _=>have U:=k.v (x.t P);have V:s.k1:=λV=>(((((((((I1 Q).j (I1 S)).A.x.C Z).e (U.l.v v)).x.e (F.z Er)).a.b.b.C (D.b U.r).d).x.b.a.e (((F.b V).u (F.a V)).z Er)).b.b.e ((D.a U.r).z Er)).b.b.C Z).l.f;s.u V V V) (λ_=>N) λ_=>N) (λD E F G J=>
  have K:=v.a E;have L:=(v.b E).s.d;open T in O<|C.u (λ_ M=>r.y (λN=>(K.a ((p.v ((((M.b (w.t N)).u x).t k).l.t v).l).t K).l).s.d.l.f) λN=>(((((((((((((((((((((((((((((((((((I0 F).j ((I1 G).j ((I1 G).j ((I1 J).j ((I1 J).j ((I0 N).j (I0 N))))))).x.b.b.b.b.a.a.e ((w.v M).z Er)).b.a.a.e (p.z Er)).a.e (K.z Er)).a.a.C Z).A.x.b.b.b.b.b.b.b.a.C Z).x.a.a.e ((w.v M).z Er)).b.a.a.e (p.z Er)).a.e (K.z Er)).b.C Z).A.x.b.b.b.b.b.b.a.C Z).x.a.b.b.b.b.b.a.C Z).A.C Z).x.b.b.b.b.b.b.b.a.C Z).A.x.b.b.a.b.b.b.b.b.b.C Z).x.b.b.b.b.b.b.b.b.C Z).E (y.z Er)).A.E (v.z Er)).A.x.b.a.b.b.b.b.C Z).x.b.b.b.b.a.C L).E (D.z Er)).A.x.a.b.b.b.b.b.C Z).e (K.z Er)).a.a.C Z).E y).E (v.z Er)).A.x.b.a.a.e (p.z Er)).a.C Z).x.b.a.b.b.b.b.C L).E D).x.b.b.b.b.b.e (K.z Er)).a.a.C Z).r.r.r.r.r.r.r.r.r.r.l.h p).h K).l.f) (λM _ N=>
  O<|have P:N.k2:=λP Q=>(Q.d.l.l.l.h ((p.a P).v K)).r.o M;N.u (λQ S=>(S.d.r.l.r.r.h ((p.a Q).v K)).r.o M) P P) λ_ M N P Q=>have S:=w.v M;open T in r.y (λU=>have V:=M.v (w.t U);(((((((((((((((((((z.j (z.j (A.j (A.j ((I1 N).j ((I1 N).j ((I0 P).j (I1 Q)))))))).x.b.a.C Z).a.C Z).A.a.e ((V.r.t y).z Er)).a.e (v.z Er)).b.C Z).C Z).A.x.a.a.e ((V.r.t y).z Er)).a.e (v.z Er)).b.C Z).C Z).A.x.a.a.a.C Z).x.b.a.a.a.a.e (V.l.s.z Er)).b.C Z).A.x.b.b.b.b.b.C Z).x.b.b.a.a.e (V.l.s.z Er)).b.C Z).x.b.b.b.b.C Z).x.b.a.b.b.C Z).l.f) λU=>
  (((((((((((((((((((((((((((((((((((((I0 F).j ((I1 G).j ((I1 G).j ((I1 J).j ((I1 J).j ((I0 U).j (I0 U))))))).x.b.b.b.b.a.a.e (S.z Er)).a.a.b.e (p.z Er)).a.e (K.z Er)).a.a.C Z).A.x.b.b.b.b.b.b.b.a.C Z).x.b.b.b.b.b.b.a.C Z).A.x.b.b.b.b.b.b.a.C Z).x.b.b.b.b.b.a.e (K.z Er)).b.C Z).A.b.C Z).x.b.b.b.b.b.b.b.b.a.C Z).A.x.b.b.b.b.b.b.b.a.C Z).x.b.b.b.b.b.b.b.C Z).E (y.z Er)).A.E (v.z Er)).A.x.b.a.a.e (S.z Er)).a.a.b.e (p.z Er)).a.C Z).x.b.b.b.b.b.a.C L).E (D.z Er)).A.x.a.b.b.b.b.C Z).x.b.b.b.a.b.b.b.b.e (K.z Er)).a.a.C Z).E y).E (v.z Er)).A.x.b.b.b.b.a.e (S.z Er)).a.a.b.e (p.z Er)).a.C Z).x.b.b.b.a.a.C L).E D).x.b.b.b.b.e (K.z Er)).a.a.C Z).r.r.r.r.r.r.l.h S).l.r.h p).h K).l.f) λD E F G J=>
  have K:=v.a E;have L:=(v.b E).s.d;O<|C.u (λ_ M=>r.y (λN=>(K.a ((p.v ((((M.b (w.t N)).u x).t k).l.t v).l).t K).l).s.d.l.f) λN=>(((((((((((((((((((((((((((((((((I1 F).j ((I1 F).j ((I0 G).j ((I1 J).j ((I0 N).j (I0 N)))))).A.x.b.a.a.C Z).x.a.b.a.a.e ((w.v M).z Er)).b.a.a.e (p.z Er)).a.e (K.z Er)).b.C Z).A.x.b.b.b.b.b.b.b.b.C Z).x.b.a.a.e ((w.v M).z Er)).b.a.a.e (p.z Er)).a.e (K.z Er)).b.C Z).x.b.b.b.b.b.b.a.C Z).A.x.a.b.b.b.b.b.b.C Z).C Z).E (y.z Er)).A.E (v.z Er)).A.C Z).x.b.b.b.b.a.C L).E (D.z Er)).A.x.a.b.b.b.b.b.a.C Z).x.a.e (K.z Er)).a.a.C Z).E y).E (v.z Er)).A.x.b.a.a.a.e (p.z Er)).a.C Z).x.b.a.b.b.b.b.C L).E D).x.b.b.b.b.b.e (K.z Er)).a.a.C Z).r.r.r.r.r.r.r.r.r.r.l.h p).h K).l.f) (λM _ N=>
  O<|have P:N.k2:=λP Q=>(Q.d.l.l.l.h ((p.a P).v K)).r.o M;N.u (λQ S=>(S.d.r.l.r.r.h ((p.a Q).v K)).r.o M) P P) λ_ M N P Q=>have S:=w.v M;open T in r.y (λU=>have V:=M.v (w.t U);(((((((((((((((((((z.j (z.j (A.j (A.j ((I1 N).j ((I1 N).j ((I0 P).j (I1 Q)))))))).x.b.a.C Z).a.C Z).A.a.e ((V.r.t y).z Er)).a.e (v.z Er)).b.C Z).C Z).A.x.a.a.e ((V.r.t y).z Er)).a.e (v.z Er)).b.C Z).C Z).A.x.a.a.a.C Z).x.b.a.a.a.a.e (V.l.s.z Er)).b.C Z).A.x.b.b.b.b.b.C Z).x.b.b.a.a.e (V.l.s.z Er)).b.C Z).x.b.b.b.b.C Z).x.b.a.b.b.C Z).l.f) λU=>
  (((((((((((((((((((((((((((((((((((I1 F).j ((I1 F).j ((I0 G).j ((I1 J).j ((I0 U).j (I0 U)))))).A.x.b.a.a.C Z).x.a.b.a.a.e (S.z Er)).a.a.b.e (p.z Er)).a.e (K.z Er)).b.C Z).A.x.b.b.b.b.b.b.b.b.C Z).x.b.b.b.b.b.b.a.e (K.z Er)).b.C Z).x.b.b.b.b.b.b.a.C Z).A.x.b.b.b.b.b.a.b.C Z).C Z).E (y.z Er)).A.E (v.z Er)).A.x.b.b.b.a.e (S.z Er)).a.a.b.e (p.z Er)).a.C Z).x.b.b.b.a.b.a.C L).E (D.z Er)).A.x.b.a.b.b.b.a.C Z).x.b.b.b.a.b.b.b.e (K.z Er)).a.a.C Z).E y).E (v.z Er)).A.x.b.b.b.b.a.a.a.e (S.z Er)).a.a.b.e (p.z Er)).a.C Z).x.b.b.b.b.a.C L).E D).x.b.b.b.b.e (K.z Er)).a.a.C Z).r.r.r.r.r.l.h S).l.r.h p).h K).l.f) λm=>
  have o:m.k1:=λo=>((k.v (l.b o)).u (l.a o)).s.d.l.f;m.u o o o) λl=>have m:l.k2:=λm o=>(m.a (k.a o)).d.l.f;l.u (λo p=>have q:=k.b p;b.y (λr=>c.y (λs=>g.y (λt=>i (((h.i j).j (t.t ((s.t (r.z Er)).z Er))).v I2 (R2 f l d (Z.l.l.l.h q).l.w (Zt λu=>
  ((u.E k).a.b.C Z).l.f))).s) λt=>have u:t.k2:=λu v=>f.y (λw=>(((v.a w).s.d.l.l.h ((s.a u).v r)).h q).l.f) λw=>((I0 w).l.h v).l.l.F (s.b u);t.u (λv w=>have x:=s.v v;f.y (λy=>((((((w.b y).t x.r).u x.l).t r).l.t q).r.s.d.r.h (x.l.v r)).s q) λy=>
  ((I0 y).l.k w).l.r.r.F x.r) u u) λs=>have t:s.k1:=λt=>(((o.v (r.b t)).u (r.a t)).t q).l.d.r.r.f;s.u t t t) λr=>have s:r.k2:=λs t=>((o.a t).d.l.l.i (q.a s)).r.r.f;r.u (λt u=>((o.b u).d.l.r.r.i (q.a t)).r.r.f) s s) m m) λk=>b.y (λl=>
  c.y (λm=>open T in g.y (λo=>i (((h.i j).j (o.t ((m.t (l.z Er)).z Er))).v I2 (R1 k f e (Zt λp=>(((((((I1 e).j ((I1 e).j ((I0 k).j (p.j p)))).A.x.b.b.a.a.a.b.C Z).x.b.b.b.a.a.C Z).A.x.b.a.a.a.b.C Z).x.b.b.b.b.C Z).x.a.b.b.C Z).r.r.r.f) (Z.l.l.l.u (I0 k)).l.w)).s) λo=>
  have p:k.k3:=(λp=>O<|have q:o.k2:=λq r=>f.y (λs=>(((((I1 e).i (r.a s)).a.e (((m.a q).v l).z Er)).b.C Z).l.h p).l.r.f) λs=>((I0 s).l.h r).l.l.F (m.b q);o.u (λr s=>have t:=m.v r;f.y (λu=>((((((s.b u).t t.r).u t.l).t l).l.t p).r.s.d.r.h (t.l.v l)).s p) λu=>
  ((I0 u).l.k s).l.r.r.F t.r) q q);k.u (λ_ q=>O<|have r:o.k2:=λr s=>f.y (λt=>(((((I1 e).i (s.a t)).a.e (((m.a r).v l).z Er)).b.C Z).l.k q).l.l.f) λt=>((I0 t).l.h s).l.l.F (m.b r);o.u (λs t=>have u:=m.v s;f.y (λv=>(((((((t.b v).t u.r).u u.l).t l).l.t q).r.r.s.d.h (u.l.v l)).k q).r.f) λv=>
  ((I0 v).l.k t).l.r.r.F u.r) r r) (λ_=>p) λ_=>p) λm=>have o:m.k1:=λo=>k.k (a.o.e (j.t (((l.b o).u (l.a o)).s.z Er)));m.u o o o) λl=>have m:l.k2:=λm o=>O<|have p:k.k2:=λp q=>((m.a q).d.l.l.i (o.a p)).l.l.f;k.u (λq r=>((m.b r).d.l.r.r.i (o.a q)).l.l.f) p p;l.u (λo p=>
  O<|have q:k.k2:=λq r=>((o.a r).d.l.l.i (p.b q)).l.r.r.f;k.u (λr s=>((o.b s).d.l.r.r.i (p.b r)).l.r.r.f) q q) m m) λj=>have k:j.k2:=λk l=>(k.a l).d.l.l.f;j.u (λl m=>(l.b m).d.l.r.r.f) k k
theorem Y{a b o x y z u v}(n:Nat):A n True (g 2) (g 2) a→A n True a (g 0) b→A n True b (g 3) o→A n True (g 4) (g 4) x→A n True x (g 1) y→A n True y (g 3) z→A n True o z u→A n True (g 1) u v→E (g 0) v→C:=λ_ _ _ _ _ _ _ a b=>
  a.y (λc=>(b.t c).x rfl) λc=>have d:c.k1:=λd=>O<|d.x rfl;c.u d d d
noncomputable instance magma:Magma G:=⟨op⟩
theorem goal:Goal:=⟨G,magma,λx0 x1 x2=>ext (We (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wi M0)))))))))),λh=>(We (Wa (gen 1) (op (op (op (op (gen 2) (gen 2)) (gen 0)) (gen 3)) (op (op (op (gen 4) (gen 4)) (gen 1)) (gen 3))) (Wa (op (op (op (gen 2) (gen 2)) (gen 0)) (gen 3)) (op (op (op (gen 4) (gen 4)) (gen 1)) (gen 3)) (Wa (op (op (gen 4) (gen 4)) (gen 1)) (gen 3) (Wa (op (gen 4) (gen 4)) (gen 1) (Wa (gen 4) (gen 4) (Wa (op (op (gen 2) (gen 2)) (gen 0)) (gen 3) (Wa (op (gen 2) (gen 2)) (gen 0) (Wa (gen 2) (gen 2) (Wi Y))))))))):E _ _→C) (val (h (gen 0) (gen 1) (gen 2) (gen 3) (gen 4)))⟩
end submission
theorem submission:Goal:=submission.goal

-- To list the axioms that this rests on, add: #print axioms submission
