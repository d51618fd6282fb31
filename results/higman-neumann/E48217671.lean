/- There is a magma that satisfies

    x = y ◇ ((((x ◇ x) ◇ x) ◇ ((z ◇ y) ◇ y)) ◇ (y ◇ z))

and does not satisfy

    x = y ◇ ((((z ◇ z) ◇ x) ◇ w) ◇ (((u ◇ u) ◇ y) ◇ w))

The statement is `Goal`, and the theorem `submission` proves it. `lean FILE` checks this file. -/
@[expose] public noncomputable section
set_option linter.all false

/-! ## The statement -/

class Magma (α : Type _) where
  op : α → α → α

infix:65 " ◇ " => Magma.op

@[reducible] def EquationLHS (G : Type _) [Magma G] : Prop := ∀ (x : G) (y : G) (z : G), x = y ◇ ((((x ◇ x) ◇ x) ◇ ((z ◇ y) ◇ y)) ◇ (y ◇ z))
@[reducible] def EquationRHS (G : Type _) [Magma G] : Prop := ∀ (x : G) (y : G) (z : G) (w : G) (u : G), x = y ◇ ((((z ◇ z) ◇ x) ◇ w) ◇ (((u ◇ u) ◇ y) ◇ w))
abbrev Goal : Prop := ∃ (G : Type) (_ : Magma G), EquationLHS G ∧ ¬ EquationRHS G

/-! ## The certificate -/

/- Carrier: trees built from the constants g0, g1, … by pairs ⟨a,b⟩, in which no pair hits. a · b is ⟨a,b⟩ unless a rule gives a hit. In a premise, a · b ⇒ h is a hit, and a · b ⇝ h is a hit or h = ⟨a,b⟩; its terms are in the carrier. |t| is the number of leaves of t.
  x · ⟨⟨⟨⟨y,y⟩,y⟩,⟨⟨z,x⟩,x⟩⟩,⟨x,z⟩⟩ → y
  x · ⟨⟨⟨⟨y,y⟩,y⟩,⟨⟨z,x⟩,x⟩⟩,w⟩ → y  if x · z ⇒ w
  x · ⟨⟨⟨⟨y,y⟩,y⟩,⟨z,x⟩⟩,⟨x,w⟩⟩ → y  if w · x ⇒ z
  x · ⟨⟨⟨⟨y,y⟩,y⟩,z⟩,⟨x,w⟩⟩ → y  if u · x ⇒ z, w · x ⇒ u  when |u| < |⟨⟨⟨⟨y,y⟩,y⟩,z⟩,⟨x,w⟩⟩|
  x · ⟨y,⟨x,z⟩⟩ → w  if z · x ⇒ u, u · x ⇒ v, ⟨⟨w,w⟩,w⟩ · v ⇒ y  when |u| < |⟨y,⟨x,z⟩⟩|, |⟨⟨w,w⟩,w⟩| < |⟨y,⟨x,z⟩⟩|, |v| < |⟨y,⟨x,z⟩⟩|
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
abbrev C0(K:Rel)(a b o:T):=∀{x},E b (p (p (p (p o o) o) (p (p x a) a)) (p a x))→C
abbrev C1(K:Rel)(a b o:T):=∀{x y},E b (p (p (p (p o o) o) (p (p x a) a)) y)→K C a x y→C
abbrev C2(K:Rel)(a b o:T):=∀{x y},E b (p (p (p (p o o) o) (p x a)) (p a y))→K C y a x→C
abbrev C3(K:Rel)(a b o:T):=∀{x y z},let B:=p (p (p (p o o) o) x) (p a y);E b B→K C z a x→K C y a z→Lt z B→C
abbrev C4(K:Rel)(a b o:T):=∀{x y z u},let B:=p x (p a y);E b B→K C y a z→K C z a u→K C (p (p o o) o) u x→Lt z B→Lt (p (p o o) o) B→Lt u B→C
noncomputable instance rules:Rules:=⟨λK a b o=>C0 K a b o→C1 K a b o→C2 K a b o→C3 K a b o→C4 K a b o→C⟩
def Zg:D zero (g H) I:=m0 I
def D.E(h:D H S I)(e:E I L):D H S L:=Eq.subst e h
def D.j(h:D zero H L)(l:D zero I S):D zero (p H I) (p L S):=@Nat.add_le_add (m H) (m L) (m I) (m S) h l
def D.x(h:D zero (c H I L) S):D zero (p L I) S:=lx (lq (Nat.add_comm (m L) (m I))) h
def D.a(h:D zero (c H (c I L S) Y) J):D zero (p L (p S Y)) J:=lx (lq (Nat.add_assoc (m L) (m S) (m Y)).symm) h
def D.b(h:D zero (c H (c I L S) Y) J):D zero (p S (p L Y)) J:=lx (lq ((Nat.add_left_comm (m S) (m L) (m Y)).trans (Nat.add_assoc ..).symm)) h
def D.A(h:D zero J (c H (c I L S) Y)):D zero J (p L (p S Y)):=lx h (lq (Nat.add_assoc (m L) (m S) (m Y)))
def D.C(h:D zero (c H L S) (c I Y J))(l:D zero Y L):D zero S J:=@Nat.le_of_add_le_add_left (m L) _ _ (lx h (Nat.add_le_add_right l (m J)))
instance closed:Closed:=⟨λR a b=>Classical.byContradiction λI=>R (λc=>I (b.e c).l.l.l.l) (λc d=>I (b.e c).l.l.l.l) (λc d=>I (b.e c).l.l.l.l) (λc d e f=>I (b.e c).l.l.l.l) (λc d e f g h i=>I f.a.l.l)⟩
def A.k{r:Prop}(h:A H C I L S)(l:N (p I L)):r:=l.k h.f
variable{a b o x y z:T}{n n0 n1 n2:Nat}
abbrev A.k2(_:A I L a b o):=∀{P:Prop}{x y},E b (p (p (p (p o o) o) (p (p x a) a)) y)→P
abbrev A.k4(_:A I L a b o):=∀{P:Prop}{x y},E b (p (p (p (p o o) o) (p x a)) (p a y))→P
abbrev A.k1(_:A I L a b o):=∀{P:Prop}{x y},E b (p (p (p (p o o) o) x) (p a y))→P
abbrev A.k6(_:A I L a b o):=∀{P:Prop}{x y},E b (p x (p a y))→P
abbrev A.k5(_:A I L a b o):=∀{P:Prop}{x y},E b (p (p (p (p o o) o) (p x a)) y)→P
abbrev A.k3(_:A I L a b o):=∀{P:Prop}{x y},E b (p (p (p (p o o) o) x) y)→P
abbrev A.k8(_:A I L a b o) n:=∀{P:Prop}{x y},A n C x a y→P
abbrev A.k7(_:A I L a b o) n:=∀{P:Prop}{x y z},E b (p x (p a y))→A n C y a z→P
def R0:F a (p (p (p (p b b) b) (p (p o a) a)) (p a o)) b:=λ_ Y I _ _ _ _=>I Er
def R1:A n0 C a o x→F a (p (p (p (p b b) b) (p (p o a) a)) x) b:=λa _ Y _ I _ _ _=>I Er (Y (Z.l.r.l.r.w.q Z.l.r.l.l.w) a.2.1)
def R2:A n0 C x a o→F a (p (p (p (p b b) b) (p o a)) (p a x)) b:=λa _ Y _ _ I _ _=>I Er (Y (Z.r.r.w.q Z.r.l.w) a.2.1)
def R3:let B:=p (p (p (p b b) b) o) (p a x);A n0 C y a o→A n1 C x a y→Lt y B→F a B b:=λa b c _ Y _ _ _ I _=>I Er (Y (c.q Z.r.l.w) a.2.1) (Y (Z.r.r.w.q Z.r.l.w) b.2.1) c
def R4:let B:=p b (p a o);A n0 C o a y→A n1 C y a z→A n2 C (p (p x x) x) z b→Lt y B→Lt (p (p x x) x) B→Lt z B→F a B x:=λa b c d e f _ Y _ _ _ _ I=>I Er (Y (Z.r.r.w.q Z.r.l.w) a.2.1) (Y (d.q Z.r.l.w) b.2.1) (Y (e.q f) c.2.1) d e f
def S0 n:=∀⦃a b o⦄,A n C a b o→Le (p a o) b
def S1 n:=∀⦃a b o⦄,A n C a b o→Le (p o o) b
def S2 n:=∀⦃a b o⦄,A n True a b o→Le o (p a b)
def L0(I0:S0 n)(I1:S1 n)(I3:U n):S0 (succ n):=λ_ _ _=>λa=>Zl λb=>have c:=b.v;have d:a.k1:=λd=>((c.e d).x.a.C Z).r.l.l.l.f;a.d d (λe=>((c.e e).b.a.b.C Z).r.r.l.l.l.f) d d λe f g h=>have i:=((c.j (I0 h)).A.e (e.z Er)).b.a;have j:=((c.j (I0 h)).A.e (e.z Er)).b.a;open T in O<|f.u (λk=>
  have l:g.k2:=λl=>((i.C Z).x.b.a.a.a.C Z).r.r.r.r.d ((k.a l).r.l.r.t (k.a l).l.l.l);g.u l l (λm o=>have p:=k.v m;o.k (o.o.e (p.l.r.l.v (p.r.r.z p.l.r.r)))) (λm o p=>have q:=k.v m;p.k ((o.o.e q.l.r.s).l.e (q.r.r.z q.r.l))) λm o _ p=>have q:=k.v m;o.k ((p.o.e q.l.s).r.l.e (q.r.r.z q.r.l))) (λk l=>
  have m:g.k2:=λm=>((i.C Z).x.b.a.a.a.C Z).r.r.r.r.d ((k.a m).r.l.r.t (k.a m).l.l.l);g.u m m (λo p=>((I0 p).r.i (k.a o).r.l).r.d (k.a o).r.r) (λo p=>((((I0 l).r.h (k.b o)).u (I0 p)).r.i (k.a o).r).l.l.f) λo _ p q=>(((I0 p).r.u (I0 q)).r.i (k.a o)).l.l.l.f) (λk l=>
  have m:g.k2:=λm=>((I0 l).r.k (k.a m).r.l).F (k.a m).r.r;g.u m m (λo=>((j.C Z).x.b.a.a.a.C Z).r.r.r.r.d ((k.a o).r.r.t (k.a o).l.l.l)) (λo p q=>have r:=k.b o;p.k (p.o.e ((k.a o).r.v ((l.q I3 ((q.i r.r.s).j r.l.s)).z r.l)))) λo p q r=>have s:=k.b o;q.k ((r.o.e (k.a o).s).r.e ((l.q I3 ((p.i s.r.s).j s.l.s)).z s.l))) (λk l m _=>
  have o:g.k1:=λo=>((j.C Z).x.b.a.a.a.C Z).r.r.r.r.d ((k.b o).l.t (k.a o).l.l.l);g.u o (λp q=>((((I0 l).r.h (k.a p).r).l.u (I0 q)).r.i (k.b p)).l.f) o o λp q r s=>have t:=k.v p;have u:=t.r.l.s;have v:=f.q I3 (g.i u);s.k (s.o.e (t.l.v (((v.z v).z v).z (l.q I3 ((r.i (m.q I3 ((q.i t.r.r.s).j u)).s).j u)))))) λk l m o=>
  have p:=I0 o;open T in ((((((((((((((((((((((((((((((((((((c.j (c.j (c.j (c.j (c.j (c.j ((I1 g).j ((I0 h).j ((I0 h).j ((I0 l).j ((I1 m).j ((I1 m).j ((I1 m).j ((I1 m).j (p.j (p.j (p.j (p.j (p.j (p.j (p.j p))))))))))))))))))))).A.e (e.z Er)).b.a.C Z).x.b.b.b.b.b.b.b.a.a.a.a.C Z).A.x.b.b.b.b.a.e (e.z Er)).b.a.C Z).x.b.b.b.b.b.a.C Z).A.x.b.b.b.a.a.e (e.z Er)).b.a.C Z).x.b.b.b.b.b.b.C Z).A.x.b.b.b.a.a.e (e.z Er)).b.a.C Z).x.b.b.b.b.b.a.a.a.a.a.C Z).A.x.b.b.b.b.b.b.b.a.a.e (e.z Er)).b.a.C Z).x.b.b.b.b.b.b.b.b.b.a.C Z).A.x.b.b.b.b.b.b.b.a.a.e (e.z Er)).b.a.C Z).x.b.b.b.b.b.b.b.b.b.b.C Z).E (k.z Er)).A.x.a.b.b.b.b.b.a.b.C Z).A.x.b.b.b.b.b.b.a.b.b.a.b.C Z).x.b.b.b.b.a.a.C Z).x.b.b.b.a.a.C Z).C Z).a.a.b.C Z).x.a.a.b.C Z).x.a.a.b.C Z).x.a.a.b.C Z).x.a.b.C Z).x.a.a.a.a.b.b.b.a.a.a.C Z).C Z).a.a.C Z).C Z).a.a.C Z).C Z).l.l.f
def L1:S1 (succ n):=λ_ _ _=>λa=>Zl λb=>have c:a.k3:=λc=>(b.h c).l.l.f;a.d c c c c λd _ _ _ _ e=>((b.e d).t e).l.f
def L2(J0:S0 (succ n)):S2 (succ n):=λ_ _ _=>λa=>Zl λb=>a.y (λc=>b.F c) λc=>(b.r.u (J0 c)).r.f
def L3(I0:S0 n)(I3:U n):U (succ n):=λ_ _ _ _=>
 have A0:Ag n C0:=λa b c=>λd=>have e:b.k3:=λe=>O<|c (d.a e).l.l.l;b.d e e e e λf g _ h=>g.k ((h.o.e (d.a f).s).r.l.e ((d.b f).r.z Er));
 have A1:Ag n C1:=λa b c=>λd _=>have e:b.k3:=λe=>O<|c (d.a e).l.l.l;b.d e e e e λf _ g h=>(((I0 g).r.u (I0 h)).r.i (d.a f)).r.l.r.f;
 have A2:Ag n C2:=λa b c=>λd e=>have f:b.k3:=λf=>O<|c (d.a f).l.l.l;b.d f f f f λg h i j=>i.k ((j.o.e (d.a g).s).r.e ((e.q I3 (h.i (d.b g).r.s)).z Er));
 have A3:Ag n C3:=λa b c=>λd e f _=>have g:b.k3:=λg=>O<|c (d.a g).l.l.l;b.d g g g g λh i j k=>((I0 k).r.i (d.a h)).r.d (e.q I3 (j.i (f.q I3 (i.i (d.b h).r.s)).s));
 have A4:Ag n C4:=λa b c=>λd e f g=>O<|b.d (A0 b a (c ·.s)) (A1 b a (c ·.s)) (A2 b a (c ·.s)) (A3 b a (c ·.s)) λh i j k=>have l:=f.q I3 (j.i (e.q I3 (i.i (d.b h).r.s)).s);open T in O<|e.u (λm=>have o:f.k2:=(λo=>have p:=(m.a o).r.l.r;have q:=(m.a o).l.l.l;O<|have r:g.k4:=(λr=>
  have s:=p.t (q.t r);O<|have t:k.k5:=λt=>O<|c (s.a (p.t (q.t (l.t t)))).r.r.l.l;have u:k.k6:=λu=>O<|c (s.b (p.t (q.t (l.t u)))).l.l.l;k.u t t t u u);g.u r (λs t=>have u:=p.t (q.t s);have v:k.k2:=λv=>O<|c (u.a (p.t (q.t (l.t v)))).r.l.r.l.l;k.u v v (λw _=>
  c (u.a (p.t (q.t (l.t w)))).r.r.l.l) (λw x=>have y:=u.v (p.t (q.t (l.t w)));((((I0 t).r.h y.r).u (I0 x)).r.i y.l.r).l.l.f) λw _ x y=>have z:=u.v (p.t (q.t (l.t w)));(((((I0 t).r.h z.r).u (I0 x)).r.u (I0 y)).r.i z.l).r.l.l.f) r (λs t=>have u:=p.t (q.t s);O<|have v:k.k6:=(λv=>
  O<|c (u.b (p.t (q.t (l.t v)))).l.l.l);k.u v (λw x=>have y:=u.v (p.t (q.t (l.t w)));((((I0 t).r.h y.l.r).l.u (I0 x)).r.i y.r).l.f) v v v) λs _ t u=>have v:=p.t (q.t s);O<|have w:k.k6:=λw=>O<|c (v.b (p.t (q.t (l.t w)))).l.l.l;k.u w (λx y=>
  have z:=v.v (p.t (q.t (l.t x)));(((((I0 t).r.u (I0 u)).r.k z.l).l.l.u (I0 y)).r.i z.r).l.f) w w w);f.u o o (λp q=>have r:=m.v p;q.k (q.o.e (r.l.r.l.v (r.r.r.z r.l.r.r)))) (λp q r=>have s:=m.v p;r.k ((q.o.e s.l.r.s).l.e (s.r.r.z s.r.l))) λp q _ r=>
  have s:=m.v p;q.k ((r.o.e s.l.s).r.l.e (s.r.r.z s.r.l))) (λm o=>have p:f.k2:=(λp=>have q:=(m.a p).r.l.r;have r:=(m.a p).l.l.l;O<|have s:g.k4:=(λs=>have t:=q.t (r.t s);O<|have u:k.k5:=λu=>O<|c (t.a (q.t (r.t (l.t u)))).r.r.l.l;have v:k.k6:=(λv=>
  O<|c (t.b (q.t (r.t (l.t v)))).l.l.l);k.u u u u v v);g.u s (λt u=>have v:=q.t (r.t t);have w:k.k2:=λw=>O<|c (v.a (q.t (r.t (l.t w)))).r.l.r.l.l;k.u w w (λx _=>c (v.a (q.t (r.t (l.t x)))).r.r.l.l) (λx y=>have z:=v.v (q.t (r.t (l.t x)));((((I0 u).r.h z.r).u (I0 y)).r.i z.l.r).l.l.f) λx _ y z=>
  have A:=v.v (q.t (r.t (l.t x)));(((((I0 u).r.h A.r).u (I0 y)).r.u (I0 z)).r.i A.l).r.l.l.f) s (λt u=>have v:=q.t (r.t t);O<|have w:k.k6:=λw=>O<|c (v.b (q.t (r.t (l.t w)))).l.l.l;k.u w (λx y=>have z:=v.v (q.t (r.t (l.t x)));((((I0 u).r.h z.l.r).l.u (I0 y)).r.i z.r).l.f) w w w) λt _ u v=>
  have w:=q.t (r.t t);O<|have x:k.k6:=λx=>O<|c (w.b (q.t (r.t (l.t x)))).l.l.l;k.u x (λy z=>have A:=w.v (q.t (r.t (l.t y)));(((((I0 u).r.u (I0 v)).r.k A.l).l.l.u (I0 z)).r.i A.r).l.f) x x x);f.u p p (λq r=>((I0 r).r.i (m.a q).r.l).r.d (m.a q).r.r) (λq r=>
  ((((I0 o).r.h (m.b q)).u (I0 r)).r.i (m.a q).r).l.l.f) λq _ r s=>(((I0 r).r.u (I0 s)).r.i (m.a q)).l.l.l.f) (λm o=>have p:f.k2:=λp=>((I0 o).r.k (m.a p).r.l).F (m.a p).r.r;f.u p p (λq _=>have r:=(m.a q).r.r;have s:=(m.a q).l.l.l;have t:g.k4:=(λt=>
  have u:=r.t (s.t t);O<|have v:k.k5:=λv=>O<|c (u.a (r.t (s.t (l.t v)))).r.r.l.l;have w:k.k6:=λw=>O<|c (u.b (r.t (s.t (l.t w)))).l.l.l;k.u v v v w w);g.u t (λu v=>have w:=r.t (s.t u);have x:k.k2:=λx=>O<|c (w.a (r.t (s.t (l.t x)))).r.l.r.l.l;k.u x x (λy _=>
  c (w.a (r.t (s.t (l.t y)))).r.r.l.l) (λy z=>have A:=w.v (r.t (s.t (l.t y)));((((I0 v).r.h A.r).u (I0 z)).r.i A.l.r).l.l.f) λy _ z A=>have B:=w.v (r.t (s.t (l.t y)));(((((I0 v).r.h B.r).u (I0 z)).r.u (I0 A)).r.i B.l).r.l.l.f) t (λu v=>have w:=r.t (s.t u);O<|have x:k.k6:=(λx=>
  O<|c (w.b (r.t (s.t (l.t x)))).l.l.l);k.u x (λy z=>have A:=w.v (r.t (s.t (l.t y)));((((I0 v).r.h A.l.r).l.u (I0 z)).r.i A.r).l.f) x x x) λu _ v w=>have x:=r.t (s.t u);O<|have y:k.k6:=λy=>O<|c (x.b (r.t (s.t (l.t y)))).l.l.l;k.u y (λz A=>
  have B:=x.v (r.t (s.t (l.t z)));(((((I0 v).r.u (I0 w)).r.k B.l).l.l.u (I0 A)).r.i B.r).l.f) y y y) (λq r s=>have t:=m.b q;r.k (r.o.e ((m.a q).r.v ((o.q I3 ((s.i t.r.s).j t.l.s)).z t.l)))) λq r s t=>have u:=m.b q;s.k ((t.o.e (m.a q).s).r.e ((o.q I3 ((r.i u.r.s).j u.l.s)).z u.l))) (λm o p _=>
  have q:f.k1:=(λq=>have r:=(m.b q).l;have s:=(m.a q).l.l.l;O<|have t:g.k4:=λt=>have u:=r.t (s.t t);O<|have v:k.k5:=λv=>O<|c (u.a (r.t (s.t (l.t v)))).r.r.l.l;have w:k.k6:=λw=>O<|c (u.b (r.t (s.t (l.t w)))).l.l.l;k.u v v v w w;g.u t (λu v=>
  have w:=r.t (s.t u);have x:k.k2:=λx=>O<|c (w.a (r.t (s.t (l.t x)))).r.l.r.l.l;k.u x x (λy _=>c (w.a (r.t (s.t (l.t y)))).r.r.l.l) (λy z=>have A:=w.v (r.t (s.t (l.t y)));((((I0 v).r.h A.r).u (I0 z)).r.i A.l.r).l.l.f) λy _ z A=>have B:=w.v (r.t (s.t (l.t y)));(((((I0 v).r.h B.r).u (I0 z)).r.u (I0 A)).r.i B.l).r.l.l.f) t (λu v=>
  have w:=r.t (s.t u);O<|have x:k.k6:=λx=>O<|c (w.b (r.t (s.t (l.t x)))).l.l.l;k.u x (λy z=>have A:=w.v (r.t (s.t (l.t y)));((((I0 v).r.h A.l.r).l.u (I0 z)).r.i A.r).l.f) x x x) λu _ v w=>have x:=r.t (s.t u);O<|have y:k.k6:=λy=>O<|c (x.b (r.t (s.t (l.t y)))).l.l.l;k.u y (λz A=>
  have B:=x.v (r.t (s.t (l.t z)));(((((I0 v).r.u (I0 w)).r.k B.l).l.l.u (I0 A)).r.i B.r).l.f) y y y);f.u q (λr s=>((((I0 o).r.h (m.a r).r).l.u (I0 s)).r.i (m.b r)).l.f) q q λr s t u=>have v:=m.v r;have w:=v.r.l.s;have x:=e.q I3 (f.i w);u.k (u.o.e (v.l.v (((x.z x).z x).z (o.q I3 ((t.i (p.q I3 ((s.i v.r.r.s).j w)).s).j w)))))) λm _ o p=>
  have q:=(I0 o).r.u (I0 p);O<|have r:f.k6:=λr=>q.l.r.F (m.b r).l;f.u r (λs t=>(((q.r.k (m.a s)).l.l.u (I0 t)).r.i (m.b s)).l.f) r r r;
 λa b=>Eb λc=>a.d (A0 a b c) (A1 a b c) (A2 a b c) (A3 a b c) (A4 a b c)
theorem all (n:Nat):S0 n∧S1 n∧S2 n∧U n:=n.rec ⟨λ_ _ _ h=>O h.z,λ_ _ _ h=>O h.z,λ_ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z⟩ λn I=>have J0:=@L0 n I.1 I.2.1 I.2.2.2;have J1:=@L1 n;have J2:=@L2 n J0;have J3:=@L3 n I.1 I.2.2.2;⟨J0,J1,J2,J3⟩
theorem M0{a b o x y z u v s t d}(n:Nat):A n True a a o→A n True o a x→A n True y b z→A n True z b u→A n True x u v→A n True b y s→A n True v s t→A n True b t d→E a d:=have I0:=(all n).1;have I1:=(all n).2.1;have I2:=(all n).2.2.1;have I3:=(all n).2.2.2;λa b c d e f g h=>
  Eb λi=>a.y (λj=>b.y (λk=>have l:=k.t (j.z Er);open T in c.y (λm=>d.y (λo=>e.y (λp=>have q:=p.t (l.z (o.t (m.z Er)));g.y (λr=>f.y (λs=>i ((h.j (r.t (q.z s))).v I3 R0).s) λs=>i ((h.j (r.t (q.z Er))).v I3 (R1 s)).s) λr=>(((((((I2 f).j (I0 r)).A.x.a.e (p.z Er)).b.e (o.z Er)).b.C Z).e (m.z Er)).a.C Z).r.r.r.f) λp=>
  p.u (λq=>(((m.b (o.a q)).a (o.b q)).t k).r.s.d.s k) (λq r=>((I0 r).r.h ((o.b q).v (m.b (o.a q)))).l.f) (λq r=>have s:=m.b (o.a q);have t:=s.v (o.b q);r.k (c.b.e (s.t ((t.l.t t.r).z Er)))) (λq r=>(I0 r).r.o ((m.b (o.a q)).v (o.b q))) λq _ r s=>
  (((I0 r).r.u (I0 s)).r.k ((o.a q).v m)).o (o.b q)) λo=>(I0 o).l.s m) λm=>f.y (λo=>d.y (λp=>e.y (λq=>g.y (λr=>i ((h.j (r.t ((q.t (l.z p)).z o))).v I3 (R2 m)).s) λr=>have s:r.k5:=λs=>((o.a s).d.r.r.k q).s p;have t:r.k6:=λt=>(((I0 m).l.h (o.b t)).k q).s p;r.u s s s t t) λq=>
  have r:q.k7 n:=λr s=>O<|have t:m.k3:=λt=>have u:=j.v (k.a ((p.b r).a t));u.r.s.d.o u.l;m.u t t t t λu _ v w=>have x:=(p.b r).v u;((((I0 s).l.h x.r).u (I0 v)).r.u (I0 w)).r.F x.l;q.u (λs=>((((I1 m).E (p.b s)).e ((p.a s).z Er)).b.a.b.C Z).l.f) (λs t=>
  (((I0 m).r.k (p.a s)).l.l.u (I0 t)).r.F (p.b s)) r (λs _=>r s) r) λp=>open T in e.y (λq=>g.y (λr=>i ((h.j (r.t ((q.t (l.z Er)).z o))).v I3 (R3 p m (Z.r.l.u (I0 m)).r.w)).s) λr=>have s:r.k2:=(λs=>have t:=o.a s;O<|have u:m.k3:=λu=>(t.a u).l.r.s.d.o (t.a u).l.l;m.u u u u u λv=>
  O<|have w:p.k3:=λw=>(t.a w).l.r.s.d.o (t.a w).l.l;p.u w w w w λx=>((m.q I3 (p.i ((t.b x).l.v (t.b v).l))).s.d.i (t.b x).l).r.s q);r.u s s (λt u=>have v:=o.v t;have w:m.k3:=λw=>have x:=(v.l.a w).l;x.r.s.d.o x.l;m.u w w w w λx=>(I0 u).r.o ((v.l.b x).l.t v.r)) (λt u=>
  have v:=o.v t;O<|have w:m.k3:=λw=>have x:=(v.l.a w).l;x.r.s.d.o x.l;m.u w w w w λx=>((I0 u).r.h (v.l.b x)).o v.r) λt _ u v=>((((I0 m).l.h (o.b t)).u (I0 u)).r.u (I0 v)).r.F (o.a t)) λq=>g.y (λr=>i ((h.j (r.t (Er.z o))).v I3 (R4 m p (q.i l) (Z.r.l.u (I0 m)).r.w (((Z.r.l.u (I0 p)).r.u (I0 q)).l.e l).w (Z.r.l.u (I0 p)).r.w)).s) λr=>
  r.u (λs=>have t:=o.v s;have u:=t.l;have v:m.k3:=λv=>(u.a v).l.r.s.d.o (u.a v).l.l;m.u v v v v λw _ x y=>have z:=u.v w;have A:=(z.r.l.t t.r).l.s;(((((((((((((((I1 p).j ((I1 p).j ((I1 q).j ((I1 q).j ((I1 q).j ((I1 q).j ((I1 x).j ((I1 y).j (I1 y))))))))).E (u.z Er)).A.x.b.b.b.b.b.b.a.a.C z.l.s.d).A.x.b.b.a.C (A.z Er).d).a.a.C Z).E (u.z Er)).A.x.b.b.b.C z.l.s.d).A.x.b.a.a.C (A.z Er).d).x.a.C Z).x.b.a.a.C Z).C Z).a.C Z).C Z).C ((Er.z A).u t.r).d).l.f) (λs t=>
  have u:=o.v s;have v:m.k3:=λv=>have w:=(u.l.a v).l;w.r.s.d.o w.l;m.u v v v v λw=>((I0 t).r.i ((u.l.b w).l.t u.r)).l.f) (λs t=>have u:=o.v s;have v:m.k3:=λv=>have w:=(u.l.a v).l;w.r.s.d.o w.l;m.u v v v v λw=>(I0 t).r.o ((u.l.b w).l.t u.r)) (λs t=>
  have u:=o.v s;O<|have v:m.k3:=λv=>have w:=(u.l.a v).l;w.r.s.d.o w.l;m.u v v v v λw=>((I0 t).r.h (u.l.b w)).o u.r) λs _ t u=>((((I0 p).r.u (I0 q)).r.u (I0 t)).r.u (I0 u)).r.F (o.a s)) λo=>((I0 m).l.u (I0 o)).l.f) λk=>(I0 k).l.o j) λj=>
  (I0 j).l.f
theorem Y{a b o x y z u v}(n:Nat):A n True (g 2) (g 2) a→A n True a (g 0) b→A n True b (g 3) o→A n True (g 4) (g 4) x→A n True x (g 1) y→A n True y (g 3) z→A n True o z u→A n True (g 1) u v→E (g 0) v→C:=have I0:=(all n).1;have I1:=(all n).2.1;have I2:=(all n).2.2.1;λa b c d e f g h i=>
  open T in h.y (λj=>(i.t j).x rfl) λj=>have k:j.k4:=λk=>g.y (λl=>(((((((((I2 a).j ((I2 b).j (I2 c))).A.x.b.e ((k.a l).s.z Er)).a.b.C Zg).a.C Zg).A.x.b.b.C Z).x.b.C i.s.d).x.C Z).l.u Zg).f) λl=>(((((((((I2 d).j ((I2 e).j ((I2 f).j (I1 l)))).A.x.b.b.a.e (k.z Er)).a.a.b.C Zg).a.C Zg).A.x.b.b.b.b.b.C Z).x.b.b.a.a.C Zg).A.x.b.b.b.C Z).x.b.a.b.C Zg).r.r.r.f;have l:j.k8 n:=(λl=>
  ((I1 l).l.u Zg).f);j.u k (λm o=>have p:o.k3:=λp=>(((((((((((((((((I2 a).j ((I2 b).j ((I2 c).j ((I2 d).j ((I2 e).j ((I2 f).j (I2 g))))))).A.x.b.b.b.b.b.e (m.z Er)).a.a.b.C Zg).a.C Zg).A.x.b.b.b.b.b.b.b.C Z).x.b.b.b.b.b.b.C i.s.d).A.x.b.b.b.b.b.C Z).x.b.b.b.a.C Zg).A.a.a.e (p.z Er)).a.a.a.a.C Zg).C Zg).A.x.b.b.b.b.b.b.a.C Z).x.b.b.a.C Zg).A.x.b.a.C Z).x.b.a.C Zg).x.b.C Z).l.f;o.u p p p p λ_ _ q r=>
  (((I1 q).j ((I0 r).j (I0 r))).x.a.a.a.a.C Zg).r.r.r.r.f) k (λ_=>l) λ_=>l
noncomputable instance magma:Magma G:=⟨op⟩
theorem goal:Goal:=⟨G,magma,λx0 x1 x2=>ext (We (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wi M0)))))))))),λh=>(We (Wa (gen 1) (op (op (op (op (gen 2) (gen 2)) (gen 0)) (gen 3)) (op (op (op (gen 4) (gen 4)) (gen 1)) (gen 3))) (Wa (op (op (op (gen 2) (gen 2)) (gen 0)) (gen 3)) (op (op (op (gen 4) (gen 4)) (gen 1)) (gen 3)) (Wa (op (op (gen 4) (gen 4)) (gen 1)) (gen 3) (Wa (op (gen 4) (gen 4)) (gen 1) (Wa (gen 4) (gen 4) (Wa (op (op (gen 2) (gen 2)) (gen 0)) (gen 3) (Wa (op (gen 2) (gen 2)) (gen 0) (Wa (gen 2) (gen 2) (Wi Y))))))))):E _ _→C) (val (h (gen 0) (gen 1) (gen 2) (gen 3) (gen 4)))⟩
end submission
theorem submission:Goal:=submission.goal

-- To list the axioms that this rests on, add: #print axioms submission
