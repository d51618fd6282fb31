/- Carrier: trees built from the constants g0, g1, … by pairs ⟨a,b⟩, in which no pair hits. a · b is ⟨a,b⟩ unless a rule gives a hit. In a premise, a · b ⇒ h is a hit, and a · b ⇝ h is a hit or h = ⟨a,b⟩; its terms are in the carrier. |t| is the number of leaves of t.
  x · ⟨x,⟨⟨y,x⟩,⟨z,x⟩⟩⟩ → y
  x · ⟨x,⟨⟨y,x⟩,z⟩⟩ → y  if w · x ⇒ z  when |w| < |⟨x,⟨⟨y,x⟩,z⟩⟩|
  x · ⟨x,⟨y,⟨z,x⟩⟩⟩ → w  if w · x ⇒ y  when |w| < |⟨x,⟨y,⟨z,x⟩⟩⟩|
  x · ⟨x,⟨y,z⟩⟩ → w  if w · x ⇒ y, u · x ⇒ z  when |u| < |⟨x,⟨y,z⟩⟩|, |w| < |⟨x,⟨y,z⟩⟩|
  ⟨x,x⟩ · ⟨⟨x,x⟩,y⟩ → y  if x · y ⇒ x
  ⟨x,⟨y,z⟩⟩ · ⟨⟨x,⟨y,z⟩⟩,w⟩ → u  if w · z ⇒ x, u · ⟨x,⟨y,z⟩⟩ ⇒ z  when |u| < |⟨⟨x,⟨y,z⟩⟩,w⟩|
  ⟨⟨x,y⟩,⟨z,y⟩⟩ · ⟨⟨⟨x,y⟩,⟨z,y⟩⟩,x⟩ → w  if w · ⟨⟨x,y⟩,⟨z,y⟩⟩ ⇒ y  when |w| < |⟨⟨⟨x,y⟩,⟨z,y⟩⟩,x⟩|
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
abbrev C0(K:Rel)(a b o:T):=∀{x},E b (p a (p (p o a) (p x a)))→C
abbrev C1(K:Rel)(a b o:T):=∀{x y},E b (p a (p (p o a) x))→K C y a x→Lt y (p a (p (p o a) x))→C
abbrev C2(K:Rel)(a b o:T):=∀{x y},E b (p a (p x (p y a)))→K C o a x→Lt o (p a (p x (p y a)))→C
abbrev C3(K:Rel)(a b o:T):=∀{x y z},let B:=p a (p x y);E b B→K C o a x→K C z a y→Lt z B→Lt o B→C
abbrev C4(K:Rel)(a b o:T):=∀{x},E a (p x x)→E b (p (p x x) o)→K C x o x→C
abbrev C5(K:Rel)(a b o:T):=∀{x y z u},let B:=p x (p y z);E a B→E b (p B u)→K C u z x→K C o B z→Lt o (p B u)→C
abbrev C6(K:Rel)(a b o:T):=∀{x y z},let B:=p (p x y) (p z y);let H:=p B x;E a B→E b H→K C o B y→Lt o H→C
noncomputable instance rules:Rules:=⟨λK a b o=>C0 K a b o→C1 K a b o→C2 K a b o→C3 K a b o→C4 K a b o→C5 K a b o→C6 K a b o→C⟩
instance closed:Closed:=⟨λR a b=>Classical.byContradiction λI=>R (λc=>I (b.e c).r.l.l) (λc d e=>I (b.e c).r.l.l) (λc d e=>I d.a) (λc d e f g=>I d.a) (λc d e=>I e.b) (λc d e f g=>I f.a) (λc d e f=>I e.a)⟩
def A.k{r:Prop}(h:A H C I L S)(l:N (p I L)):r:=l.k h.f
def A.e(h:A H I L S Y)(e:E Y J):A H I L S J:=Eq.subst e h
variable{a b o x y:T}{n n0 n1:Nat}
abbrev A.k3(_:A I L a b o):=∀{P:Prop}{x},E b (p a (p (p o a) x))→P
abbrev A.k1(_:A I L a b o):=∀{P:Prop}{x y},E b (p a (p x y))→P
abbrev A.k2(_:A I L a b o):=∀{P:Prop}{x y z},E a (p x y)→E b (p (p x y) z)→P
abbrev A.k6(_:A I L a b o):=∀{P:Prop}{x y z u},E a (p x (p y z))→E b (p (p x (p y z)) u)→P
abbrev A.k11(_:A I L a b o):=∀{P:Prop}{x y},E b (p a (p x (p y a)))→P
abbrev A.k5(_:A I L a b o) n:=∀{P:Prop}{x y},E b (p a (p x y))→A n C o a x→P
abbrev A.k10(_:A I L a b o) n:=∀{P:Prop}{x y z},E b (p x y)→A n C o x z→P
abbrev A.k8(_:A I L a b o) n:=∀{P:Prop}{x y z},E a (p x (p y z))→A n C o (p x (p y z)) z→P
abbrev A.k12(_:A I L a b o) n:=∀{P:Prop}{x y z},E b (p a (p x y))→A n C z a y→P
abbrev A.k9(_:A I L a b o) n:=∀{P:Prop}{x y z u},E b (p (p x (p y z)) u)→A n C o (p x (p y z)) z→P
abbrev A.k13(_:A I L a b o) n:=∀{P:Prop}{x y z u},let B:=p x (p y z);E a B→E b (p B u)→A n C o B z→P
abbrev A.k7(_:A I L a b o) n:=∀{P:Prop}{x},A n C o a x→P
abbrev A.k4(_:A I L a b o):=∀{P:Prop}{x y},E b (p x y)→Lt o (p x y)→P
def R0:F a (p a (p (p b a) (p o a))) b:=λ_ Y I _ _ _ _ _ _=>I Er
def R1:A n0 C x a o→Lt x (p a (p (p b a) o))→F a (p a (p (p b a) o)) b:=λa b _ Y _ I _ _ _ _ _=>I Er (Y (b.q Z.l) a.2.1) b
def R2:A n0 C x a b→Lt x (p a (p b (p o a)))→F a (p a (p b (p o a))) x:=λa b _ Y _ _ I _ _ _ _=>I Er (Y (b.q Z.l) a.2.1) b
def R3:let B:=p a (p b o);A n0 C x a b→A n1 C y a o→Lt y B→Lt x B→F a B x:=λa b c d _ Y _ _ _ I _ _ _=>I Er (Y (d.q Z.l) a.2.1) (Y (c.q Z.l) b.2.1) c d
def R4:A n0 C a b a→F (p a a) (p (p a a) b) b:=λa _ Y _ _ _ _ I _ _=>I Er Er (Y (Z.l.l.w.q Z.r) a.2.1)
def R5:let B:=p a (p b o);A n0 C x o a→A n1 C y B o→Lt y (p B x)→F B (p B x) y:=λa b c _ Y _ _ _ _ _ I _=>I Er Er (Y (Z.r.q Z.l.r.r.w) a.2.1) (Y (c.q Z.l) b.2.1) c
def R6:let B:=p (p a b) (p o b);let H:=p B a;A n0 C x B b→Lt x H→F B H x:=λa b _ Y _ _ _ _ _ _ I=>I Er Er (Y (b.q Z.l) a.2.1) b
def S0 n:=∀⦃a b o⦄,A n C a b o→Lt a b
def S1 n:=∀⦃a b o⦄,A n C a b o→Lt o b
def S3 n:=∀⦃a b o x y⦄,A n C a (p b (p o x)) x→A n C o b y→E o x
def S4 n:=∀⦃a b⦄,A n C a (p b b) b→C
def L0:S0 (succ n):=λ_ _ _=>λa=>Zt λb=>have c:a.k1:=λc=>b.o c;have d:a.k2:=λd e=>(b.h e).F d;a.d c c c c d d d
def L1:S1 (succ n):=λ_ _ _=>λa=>Zt λb=>have c:a.k3:=λc=>(b.k c).l.l.f;have d:a.k4:=λd e=>((b.e d).t e).f;a.d c c (λe _=>d e) (λe _ _ _=>d e) (λ_ e=>b.s e) (λ_ f _ _=>d f) λ_ f _=>d f
def L2(I0:S0 n)(I1:S1 n)(I2:U n)(I4:S4 n):U (succ n):=λ_ _ _ _=>
 have B0{a b o x}:∀h:A (succ n) C a b o,A (succ n) C a b x→¬E o x→h.k3:=λa b c=>λd=>O<|have e:b.k3:=λe=>O<|c (d.b e).l.l;have f:b.k5 n:=λf g=>((I1 g).i (d.b f).l).r.f;b.d e e f f (λg h i=>have j:=d.b h;have k:i.k1:=λk=>(j.t k).l.s.d.r.o g;have l:i.k6:=(λl m=>
  ((g.a (j.t m).l.r).s.d.k l).l.f);i.u k k k k (λm o=>have p:=(j.t o).l;(((g.v p.r).u p.l).s.d.l.h m).F p.l) l l) (λg h i=>(((I0 i).i (d.b h)).l.r.k g).r.f) λg h=>((d.b h).s.d.l.r.h g).l.f;
 have A0:Ag n C0:=λa b c=>B0 a b c;
 have A1:Ag n C1:=λa b c=>B0 a b c;
 have A2:Ag n C2:=λa b c=>λd e _=>have f:b.k7 n:=(λf=>O<|have g:e.k1:=λg=>O<|have h:f.k1:=λh=>O<|c (g.a h);have i:f.k2:=λi j=>O<|c ((g.a j).u i);f.u h h h h i i i;have h:e.k2:=(λh i=>O<|have j:f.k1:=λj=>O<|c (h.t (i.a j));have k:f.k2:=(λk l=>
  O<|c (h.t ((i.a l).u k)));f.u j j j j k k k);e.u g g g g h h h);b.d (A0 b a (c ·.s)) (A1 b a (c ·.s)) (λ_=>f) (λ_=>f) (λg h i=>have j:i.k1:=λj=>O<|I4 ((e.j g).e ((d.b h).t j).l);have k:i.k8 n:=λk l=>l.k (a.a.e (g.t (Er.z k)));i.u j j j j (λl m=>
  have o:=((d.b h).t m).r.t l;(((g.v o.r).u o.l).s.d.l.h l).F o.l) (λl _ _=>k l) λl _=>k l) (λg h i=>(((I0 i).i (d.b h)).r.r.k g).r.f) λg h=>((d.b h).s.d.r.r.h g).l.f;
 have A3:Ag n C3:=λa b c=>λd e f=>open T in O<|have g:b.k7 n:=(λg=>O<|have h:e.k1:=λh=>O<|have i:g.k1:=λi=>O<|c (h.a i);have j:g.k2:=λj k=>O<|c ((h.a k).u j);g.u i i i i j j j;have i:e.k2:=(λi j=>O<|have k:g.k1:=λk=>O<|c (i.t (j.a k));have l:g.k2:=(λl m=>
  O<|c (i.t ((j.a m).u l)));g.u k k k k l l l);e.u h h h h i i i);b.d (A0 b a (c ·.s)) (A1 b a (c ·.s)) (λ_=>g) (λ_=>g) (λh i j=>have k:j.k1:=λk=>O<|I4 ((e.j h).e ((d.b i).t k).l);have l:j.k2:=λl m=>O<|I4 ((e.j h).e (((d.b i).t m).l.u l));j.u k k k k l l l) (λh _ i j _=>
  have k:j.k1:=λk=>O<|have l:e.k1:=λl=>O<|c ((h.a l).v k.l);have m:e.k2:=λm o=>O<|c (m.u (k.l.v (h.a o)));e.u l l l l m m m;have l:j.k9 n:=λl m=>((I0 m).t (I1 i)).d l.l;j.u k k k k (λ_ m=>m.r.s.d.r.f) (λ_ o _=>l o) λ_=>l) λh i j _=>
  have k:e.k1:=λk=>O<|have l:j.k1:=λl=>O<|c ((h.a k).v l.l);have m:j.k2:=λm o=>O<|c ((h.a k).v (o.l.u m));j.u l l l l m m m;e.u k k k k (λ_ l=>have m:=h.v l;m.r.s.d.r.o (m.l.r.u ((d.b i).t m.l.l))) (λ_ l m=>((I0 m).i (h.b l)).r.s (h.a l).r) λl m=>
  have o:=h.a m;have p:=(d.b i).t o.l;have q:=(h.b m).u p.l;O<|have r:f.k1:=λr=>(((e.q I2 (f.i ((h.a r).v (o.u l)))).s.d.i q).r.k o.r).F p.r;have s:f.k2:=λs t=>(((e.q I2 (f.i (s.t ((((h.a t).l.v o.l).z (o.r.v (h.a t).r).s).u l)))).s.d.i q).r.k o.r).F p.r;f.u r r r r s s s;
 have A4:Ag n C4:=λa b c=>λd e f=>b.d (A0 b a (c ·.s)) (A1 b a (c ·.s)) (A2 b a (c ·.s)) (A3 b a (c ·.s)) (λ_ g _=>c (e.b g)) (λg _ h=>(I1 h).s ((d.a g).v (d.b g))) λg h=>((I0 f).h (d.a g)).F (e.b h);
 have A5:Ag n C5:=λa b c=>λd _ e f _=>have g:b.k8 n:=(λg h=>O<|have i:f.k1:=λi=>O<|have j:h.k1:=λj=>O<|c ((i.l.v (d.a g)).t j.l);have k:h.k2:=λk l=>O<|c ((i.l.v ((d.a g).t l.l)).u k);h.u j j j j k k k;have j:f.k9 n:=λj k=>((I0 k).t (I1 e)).d j.l;f.u i i i i (λ_ k=>
  k.r.s.d.r.f) (λ_ l _=>j l) λ_=>j);b.d (A0 b a (c ·.s)) (A1 b a (c ·.s)) (A2 b a (c ·.s)) (A3 b a (c ·.s)) (A4 b a (c ·.s)) (λh _ _=>g h) λh _=>g h;
 have A6:Ag n C6:=λa b c=>λd _ e _=>b.d (A0 b a (c ·.s)) (A1 b a (c ·.s)) (A2 b a (c ·.s)) (A3 b a (c ·.s)) (A4 b a (c ·.s)) (A5 b a (c ·.s)) λf _ g _=>have h:=d.a f;have i:e.k1:=(λi=>O<|have j:g.k1:=λj=>O<|c (i.l.v (h.t j.l));have k:g.k2:=(λk l=>
  O<|c (i.l.v (((h.l.t l.l.l).z (h.r.t l.l.r)).u k)));g.u j j j j k k k);have j:e.k2:=λj k=>have l:=h.l.v k.l.l;O<|have m:g.k1:=λm=>O<|c (j.t ((l.s.z (k.l.r.v h.r)).t m.l));have o:g.k2:=λo p=>O<|c (j.t (((l.v p.l.l).z (k.l.r.v (h.r.t p.l.r))).u o));g.u m m m m o o o;e.u i i i i j j j;
 λa b=>Eb λc=>a.d (A0 a b c) (A1 a b c) (A2 a b c) (A3 a b c) (A4 a b c) (A5 a b c) (A6 a b c)
def L3(J0:S0 (succ n)):S3 (succ n):=λ_ _ _ _ _=>λa b=>Eb λc=>have d:a.k3:=λd=>((J0 b).k d.r.l).F d.l;have e:a.k10 n:=(λe f=>O<|have g:f.k1:=λg=>O<|have h:b.k1:=λh=>O<|c (g.a (e.l.v h)).s;have i:b.k2:=λi j=>O<|c (i.u (g.a (e.l.v j)));b.d h h h h i i i;have h:f.k2:=(λh i=>
  O<|have j:b.k1:=λj=>O<|c (h.t (i.a (e.l.v j))).s;have k:b.k2:=λk l=>O<|c (k.u (h.t (i.a (e.l.v l))));b.d j j j j k k k);f.u g g g g h h h);a.d d d e e (λ_ f=>f.r.s.d.r.f) (λ_ g _=>e g) λ_=>e
def L4(I4:S4 n):S4 (succ n):=λ_ _=>λa=>have b:a.k3:=λb=>(b.l.v b.r).d.l.r.f;have c:a.k10 n:=λc d=>d.k (a.b.e (Er.z c.l));a.d b b c c (λ_ d e=>I4 (e.j d.l)) (λ_ e _=>c e) λ_=>c
theorem all (n:Nat):S0 n∧S1 n∧U n∧S3 n∧S4 n:=n.rec ⟨λ_ _ _ h=>O h.z,λ_ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ _ h=>O h.z,λ_ _ h=>O h.z⟩ λn I=>have J0:=@L0 n;have J1:=@L1 n;have J2:=@L2 n I.1 I.2.1 I.2.2.1 I.2.2.2.2;have J3:=@L3 n J0;have J4:=@L4 n I.2.2.2.2;⟨J0,J1,J2,J3,J4⟩
theorem M0{a b o x y z u v}(n:Nat):A n True a b o→A n True x b y→A n True o y z→A n True b z u→A n True b u v→E a v:=have I0:=(all n).1;have I1:=(all n).2.1;have I2:=(all n).2.2.1;have I3:=(all n).2.2.2.1;have I4:=(all n).2.2.2.2;λa b c d e=>
  Eb λf=>a.y (λg=>open T in b.y (λh=>c.y (λi=>d.y (λj=>f ((e.j (j.t (Er.z (i.t (g.z h))))).v I2 R0).s) λj=>have k:j.k1:=λk=>(i.a k).s.d.s g;have l:j.k6:=λl m=>(l.b (g.b (i.a m))).s.d.r.f;j.u k k k k (λm o=>have p:=g.v (i.a o);((m.v p.r).u p.l).s.d.l.F p.l) l l) λi=>
  have j:i.k3:=λj=>(h.b j).d.l.r.s g;i.u j j (λk=>(h.b k).d.r.r.s g) (λk l m=>have o:=h.b k;have p:=m.j (g.t (Er.z o));open T in O<|have q:l.k3:=λq=>(o.a (g.b q)).d.l.f;have r:l.k5 n:=(λr s=>have t:=g.a r;have u:=I3 p (s.j t.s);have v:=o.t (Er.z u.s);have w:=o.a (g.b r);d.y (λx=>
  f (t.u (((e.i v).j (x.t (v.z Er))).v I2 (R4 (s.e w.s))))) λx=>have y:s.k1:=λy=>O<|have z:x.k1:=λz=>((t.t y).a (t.t z)).d.o o;have A:x.k2:=λA B=>((t.t y).a (t.t B)).d.l.F (o.a A);x.u z z z z A A A;have z:s.k8 n:=λz A=>A.k (a.b.e (o.t (w.z (u.v z))));s.u y y y y (λA B=>
  have C:=o.t ((A.z (u.v w)).u (t.t B));x.k (a.o.e (g.t (C.s.z (C.t t))))) (λA _ _=>z A) λA _=>z A);l.u q q r r (λ_ s=>(g.b s).s.d.o o) (λ_ s t u _=>have v:=g.b s;have w:=I3 p (u.j (g.a s).s);have x:u.k11:=(λx=>have y:=x.r.r;O<|have z:t.k3:=(λz=>
  (y.b z).d.l.l.d x.l);t.u z z (λA=>(y.b A).d.r.r.o (v.v o)) (λA B C=>have D:=y.b A;have E:=w.v D;O<|have F:B.k3:=λF=>(D.a (w.t (o.b (v.t F)))).d.l.f;have G:B.k5 n:=λG J=>O<|I4 ((J.j (x.l.t (D.t (Er.z (I3 (C.j (v.v (o.t (Er.z E)))) (J.j x.l)).s)))).e (D.a (w.t (o.b (v.t G)))).s);B.u F F G G (λ_ J=>
  (o.b (v.t J)).s.d.o E) (λJ K L=>((I0 L).k ((o.b (v.t K)).v E)).s (D.b (x.l.v J))) λJ K=>((o.b (v.t K)).s.d.h E).o (D.a (x.l.v J))) (λA _ B=>B.k (a.b.e (o.t ((o.a (v.t A)).z (x.l.t w).s)))) (λA B C=>(I0 C).s ((y.b B).v (w.t (o.b (v.t A))))) λA B=>
  (y.b B).s.d.o (o.a (v.t A)));have y:u.k12 n:=λy z=>(((I1 t).e y.l).t (I1 z)).F y.r.r;u.u x y x (λz _=>y z) (λ_ z=>z.r.s.d.r.f) (λ_ z A=>((((I1 t).k z.l).r.t (I0 A)).i z.r).r.f) λ_ z=>(((I1 t).h z.l).l.i z.r).r.f) λ_ s t _=>have u:=(g.b s).v o;have v:t.k1:=(λv=>
  v.l.s.d.l.o u);have w:t.k2:=λw x=>(x.l.l.s.d.h u).o w;t.u v v v v w w w) (λk l m=>((g.v (a.q I2 ((m.i (g.a k).s).j (h.b l).s))).u (g.a k)).s.d.l.f) (λk l m=>(I0 m).s ((h.b l).v (g.b k))) λk l m _=>have o:=h.b l;have p:=g.b k;have q:=o.v p;have r:m.k3:=(λr=>
  (r.r.l.d.r.i r.l).l.o q);have s:m.k10 n:=λs t=>O<|have u:t.k1:=λu=>(s.l.t u).l.s.d.s q;have v:t.k6:=λv w=>(v.b (p.b (o.t (s.l.t w).l))).s.d.r.f;t.u u u u u (λw x=>have y:=p.v (o.t (s.l.t x).l);((w.v y.r).u y.l).s.d.l.F y.l) v v;m.u r r s s (λ_ t=>
  t.l.r.d.s (t.l.l.v q)) (λ_ u _=>s u) λ_=>s) λh=>c.y (λi=>d.y (λj=>f ((e.j (j.t (Er.z (i.t (g.z Er))))).v I2 (R1 h (Z.l.t (I0 h)).w)).s) λj=>have k:j.k1:=λk=>(i.a k).s.d.s g;have l:j.k6:=λl m=>(l.b (g.b (i.a m))).s.d.r.f;j.u k k k k (λm o=>
  have p:=g.v (i.a o);((m.v p.r).u p.l).s.d.l.F p.l) l l) λi=>((I1 h).t (I0 i)).s g) λg=>b.y (λh=>open T in c.y (λi=>d.y (λj=>f ((e.j (j.t (Er.z (i.t (Er.z h))))).v I2 (R2 g (Z.l.t (I0 g)).w)).s) λj=>have k:j.k1:=λk=>(I1 g).d (i.a k);have l:j.k2:=(λl m=>
  (I1 g).F (l.u (i.a m)));j.u k k k k l l l) λi=>i.u (λj=>have k:=h.b j;d.y (λl=>f (((e.i k).j (l.t (k.z Er))).v I2 (R6 (g.j k) ((Z.l.i k).t (I0 g)).w)).s) λl=>((I0 l).h k).l.f) (λj k _=>have l:=h.b j;open T in have m:g.k3:=λm=>((I1 k).h (l.b m)).l.f;g.u m m (λo=>
  (((I1 k).k (l.b o)).r.i (l.a o)).r.f) (λo p q=>have r:=l.a o;have s:=l.b o;O<|have t:p.k3:=λt=>(r.t t).r.d.l.r.f;have u:p.k5 n:=(λu v=>have w:=(r.t u).r;have x:=(r.t u).l;O<|have y:q.k1:=(λy=>O<|have z:v.k1:=(λz=>have A:=w.a z;O<|have B:k.k1:=(λB=>
  ((s.v (k.q I2 (v.i (A.v (w.a B))))).t A).s.d.l.f);have C:k.k2:=λC D=>have E:=A.v (w.a D);(((s.v (k.q I2 (v.i (E.u C)))).t A).t E).l.s.d.o E;k.u B B B B C C C);have A:v.k13 n:=λA B C=>C.k (k.o.e (s.t ((A.u (w.a B)).z ((p.q I2 (q.i ((r.t y).l.v x))).v A))));v.u z z z z (λ_ B _=>
  I4 (v.j (w.t (Er.z (w.b B))))) (λB C _=>A B C) A);q.u y y y y (λz A=>v.k (a.a.e (r.v ((x.t ((r.t A).r.u (p.q I2 (q.i (z.u (x.v (r.t A).l)))))).z Er)))) (λz A B C=>have D:=x.v (r.t A).l;((I0 B).h ((r.t A).r.v w)).d (v.q I2 ((C.i (p.q I2 (q.i (z.u D))).s).j D.s))) λ_ z=>
  ((r.t z).r.s.d.h w).o (w.a (x.v (r.t z).l)));p.u t t u u (λv w _=>have x:=v.u (r.t w).l;I4 ((p.j (r.v (Er.z x))).e ((r.t w).r.v x))) (λv w x=>((I0 x).k ((r.t w).r.v v)).r.f) λv w=>((r.t w).r.s.d.h v).l.f) (λo p q=>q.k (a.a.e (o.t (Er.z (l.a p).r.s)))) (λ_ o p q _=>
  have r:=l.a o;have s:q.k1:=λs=>(I1 p).s (r.l.v ((r.l.t s.l).t r.r));have t:q.k2:=λt u=>((I1 p).k u.l).F (r.r.b t);q.u s s s s t t t) λ_ o p _=>have q:=l.v o;have r:=q.l.r;have s:p.k1:=(λs=>have t:=q.r.t (s.l.t r).l;O<|have u:k.k3:=(λu=>
  ((q.r.t ((s.l.t r).l.t (I3 p ((k.i (r.a u).s).j s.l.s)))).d.h (r.b u)).l.f);have v:k.k5 n:=λv w=>w.k (a.o.e (r.t (t.s.z ((I3 p ((k.i (r.a v).s).j s.l.s)).v (r.a v)))));have w:k.k13 n:=λw x y=>y.k (a.o.e (r.t (t.s.z ((I3 p ((k.i (w.u (r.a x))).j s.l.s)).v (r.a x)))));k.u u u v v (λ_ x _=>
  I4 ((k.j (r.t (Er.z ((r.b x).t t)))).e t)) (λx y _=>w x y) w);p.u s s s s (λt u=>((u.r.t (r.b t)).u (r.a t)).s.d.l.f) (λt u v=>((I0 v).i u.r).r.s (r.b t)) λt u=>u.r.s.d.l.o (r.a t)) (λj k _=>have l:=h.b j;have m:g.k1:=(λm=>d.y (λo=>
  f (((e.i l).j (o.t (l.z Er))).v I2 (R5 k (g.j l) (Z.l.l.e (l.a m)).w)).s) λo=>(((I0 k).t (I0 o)).k l).r.f);have o:g.k9 n:=λo p=>((I0 p).t (I1 k)).d (l.a o);g.u m m m m (λ_ p=>(l.b p).s.d.r.f) (λ_ q _=>o q) λ_=>o) (λj k l=>have m:=h.b j;O<|have o:g.k3:=(λo=>
  ((I1 l).h (m.b o)).l.f);have p:g.k10 n:=λp q=>(((I1 k).e (m.a p)).t (I0 q)).f;g.u o o p p (λ_ q=>(I1 l).d (m.b q)) (λ_ r _=>p r) λ_=>p) (λj k l=>have m:=h.b k;have o:l.k1:=(λo=>O<|have p:g.k1:=λp=>have q:=(m.t o).a p;((j.v (g.q I2 ((l.i q).j m.s))).t q).s.d.l.d q;have q:g.k2:=(λq r=>
  have s:=(m.t o).a r;((j.v (g.q I2 ((l.i (s.u q)).j m.s))).t s).l.s.d.o s);g.u p p p p q q q);have p:l.k8 n:=λp q=>q.k (a.o.e (j.t (Er.z p)));l.u o o o o (λq r _=>have s:=(m.t r).t ((q.s.z Er).u (h.a k));I4 ((i.j (h.t (Er.z s))).e (m.v s))) (λq _ _=>p q) λq _=>p q) (λj k l=>
  (((I1 g).k j).r.t (I0 l)).F (h.b k)) λj k=>((I1 g).h j).l.F (h.b k)) λh=>c.y (λi=>d.y (λj=>f ((e.j (j.t (Er.z i))).v I2 (R3 g h (Z.l.t (I0 h)).w (Z.l.t (I0 g)).w)).s) λj=>have k:j.k1:=λk=>(I1 g).d (i.a k);have l:j.k2:=λl m=>(I1 g).F (l.u (i.a m));j.u k k k k l l l) λi=>
  have j:g.k1:=λj=>O<|have k:h.k1:=λk=>(I0 i).d (g.q I2 (h.i (j.a k).s));have l:h.k2:=λl m=>(I0 i).d (g.q I2 (h.i (l.u (j.a m))));h.u k k k k l l l;have k:g.k2:=(λk l=>O<|have m:h.k1:=λm=>(I0 i).d (g.q I2 (h.i (k.t (l.a m)).s));have o:h.k2:=(λo p=>
  (I0 i).d (g.q I2 (h.i (o.u (k.t (l.a p))))));h.u m m m m o o o);g.u j j j j k k k
theorem Y(n:Nat):E (g 0) (g 1)→C:=λa=>a.x rfl
noncomputable instance magma:Magma G:=⟨op⟩
theorem goal:Goal:=⟨G,magma,λx0 x1 x2=>ext (We (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wi M0))))))),λh=>(We (Wi Y):E _ _→C) (val (h (gen 0) (gen 1)))⟩
end submission
theorem submission:Goal:=submission.goal
