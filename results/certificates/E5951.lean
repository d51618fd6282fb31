/- Carrier: trees built from the constants g0, g1, … by pairs ⟨a,b⟩, in which no pair hits. a · b is ⟨a,b⟩ unless a rule gives a hit. In a premise, a · b ⇒ h is a hit, and a · b ⇝ h is a hit or h = ⟨a,b⟩; its terms are in the carrier. |t| is the number of leaves of t.
  x · ⟨x,⟨y,⟨⟨z,x⟩,x⟩⟩⟩ → y
  x · ⟨x,⟨y,⟨z,x⟩⟩⟩ → y  if w · x ⇒ z  when |w| < |⟨x,⟨y,⟨z,x⟩⟩⟩|
  x · ⟨x,⟨y,z⟩⟩ → y  if u · x ⇒ z, w · x ⇒ u  when |u| < |⟨x,⟨y,z⟩⟩|, |w| < |⟨x,⟨y,z⟩⟩|
  x · ⟨x,y⟩ → z  if z · v ⇒ y, u · x ⇒ v, w · x ⇒ u  when |w| < |⟨x,y⟩|, |u| < |⟨x,y⟩|, |v| < |⟨x,y⟩|, |z| < |⟨x,y⟩|
  x · ⟨x,y⟩ → z  if z · ⟨u,x⟩ ⇒ y, w · x ⇒ u  when |w| < |⟨x,y⟩|, |⟨u,x⟩| < |⟨x,y⟩|, |z| < |⟨x,y⟩|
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
abbrev C0(K:Rel)(a b o:T):=∀{x},E b (p a (p o (p (p x a) a)))→C
abbrev C1(K:Rel)(a b o:T):=∀{x y},let B:=p a (p o (p x a));E b B→K C y a x→Lt y B→C
abbrev C2(K:Rel)(a b o:T):=∀{x y z},let B:=p a (p o x);E b B→K C z a x→K C y a z→Lt z B→Lt y B→C
abbrev C3(K:Rel)(a b o:T):=∀{x y z u},let B:=p a x;E b B→K C o u x→K C z a u→K C y a z→Lt y B→Lt z B→Lt u B→Lt o B→C
abbrev C4(K:Rel)(a b o:T):=∀{x y z},let B:=p a x;E b B→K C o (p z a) x→K C y a z→Lt y B→Lt (p z a) B→Lt o B→C
noncomputable instance rules:Rules:=⟨λK a b o=>C0 K a b o→C1 K a b o→C2 K a b o→C3 K a b o→C4 K a b o→C⟩
def D.j(h:D zero H L)(l:D zero I S):D zero (p H I) (p L S):=@Nat.add_le_add (m H) (m L) (m I) (m S) h l
def D.G(h:D zero.succ H I):D zero (p H (g zero)) I:=h
def D.x(h:D zero (c H I L) S):D zero (p L I) S:=lx (lq (Nat.add_comm (m L) (m I))) h
def D.a(h:D zero (c H (c I L S) Y) J):D zero (p L (p S Y)) J:=lx (lq (Nat.add_assoc (m L) (m S) (m Y)).symm) h
def D.b(h:D zero (c H (c I L S) Y) J):D zero (p S (p L Y)) J:=lx (lq ((Nat.add_left_comm (m S) (m L) (m Y)).trans (Nat.add_assoc ..).symm)) h
def D.A(h:D zero J (c H (c I L S) Y)):D zero J (p L (p S Y)):=lx h (lq (Nat.add_assoc (m L) (m S) (m Y)))
def D.C(h:D zero (c H L S) (c I Y J))(l:D zero Y L):D zero S J:=@Nat.le_of_add_le_add_left (m L) _ _ (lx h (Nat.add_le_add_right l (m J)))
instance closed:Closed:=⟨λR a b=>Classical.byContradiction λI=>R (λc=>I (b.e c).r.l) (λc d e=>I (b.e c).r.l) (λc d e f g=>I (b.e c).r.l) (λc d e f g h i j=>I d.a) (λc d e f g h=>I d.a)⟩
def A.k{r:Prop}(h:A H C I L S)(l:N (p I L)):r:=l.k h.f
def A.e(h:A H I L S Y)(e:E Y J):A H I L S J:=e.rec h
variable{a b o x y z:T}{n n0 n1 n2:Nat}
abbrev A.k4(_:A I L a b o):=∀{P:Prop}{x},E b (p a (p o (p x a)))→P
abbrev A.k2(_:A I L a b o):=∀{P:Prop}{x},E b (p a (p o x))→P
abbrev A.k1(_:A I L a b o):=∀{P:Prop}{x},E b (p a x)→P
abbrev A.k3(_:A I L a b o):=∀{P:Prop}{x},E b (p a x)→Lt o (p a x)→P
def R0:F a (p a (p b (p (p o a) a))) b:=λ_ Y I _ _ _ _=>I Er
def R1:let B:=p a (p b (p o a));A n0 C x a o→Lt x B→F a B b:=λa b _ Y _ I _ _ _=>I Er (Y (b.q Z.l) a.2.1) b
def R2:let B:=p a (p b o);A n0 C y a o→A n1 C x a y→Lt y B→Lt x B→F a B b:=λa b c d _ Y _ _ I _ _=>I Er (Y (c.q Z.l) a.2.1) (Y (d.q Z.l) b.2.1) c d
def R3:let B:=p a b;A n0 C o z b→A n1 C y a z→A n2 C x a y→Lt x B→Lt y B→Lt z B→Lt o B→F a B o:=λa b c d e f g _ Y _ _ _ I _=>I Er (Y (g.q f) a.2.1) (Y (e.q Z.l) b.2.1) (Y (d.q Z.l) c.2.1) d e f g
def R4:let B:=p a b;A n0 C o (p y a) b→A n1 C x a y→Lt x B→Lt (p y a) B→Lt o B→F a B o:=λa b c d e _ Y _ _ _ _ I=>I Er (Y (e.q d) a.2.1) (Y (c.q Z.l) b.2.1) c d e
def S0 n:=∀⦃a b o⦄,A n C a b o→Lt a b
def S1 n:=∀⦃a b o⦄,A n C a b o→Lt o b
def S3 n:=∀⦃a b o x⦄,A n C a (p b o) x→E a b
def S4 n:=∀⦃a b o x y⦄,A n C a (p b o) x→A n C y o b→E x y
def L0:S0 (succ n):=λ_ _ _=>λa=>Zt λb=>have c:a.k1:=λc=>b.o c;a.d c c c c c
def L1:S1 (succ n):=λ_ _ _=>λa=>Zt λb=>have c:a.k2:=λc=>(b.k c).l.f;have d:a.k3:=λd e=>((b.e d).t e).f;a.d c c c (λe _ _ _ _ _ _=>d e) λe _ _ _ _=>d e
def L2(I0:S0 n)(I1:S1 n)(I2:U n)(I3:S3 n)(I4:S4 n):U (succ n):=λ_ _ _ _=>
 have A0:Ag n C0:=λa b c=>λd=>have e:b.k2:=λe=>O<|c (d.b e).l;b.d e e e (λf g h=>(((I1 g).i (d.b f)).r.l.r.t (I1 h)).f) λf g h=>(((((I1 g).v.j (I1 h).v).A.x.C Z).i (d.b f)).x.a.b.C Z).r.l.f;
 have A1:Ag n C1:=λa b c=>λd=>O<|have e:b.k2:=λe=>O<|c (d.b e).l;b.d e e e (λf g h=>(((I1 g).i (d.b f)).r.r.t (I1 h)).f) λf g h=>((I0 h).i ((d.b f).t (I4 g h))).r.r.f;
 have A2:Ag n C2:=λa b c=>λd e f=>O<|have g:b.k2:=λg=>O<|c (d.b g).l;b.d g g g (λh i j=>O<|have k:e.k1:=λk=>((I1 i).i (d.b h)).r.d (e.q I2 (j.i (I3 (j.j k))));e.u k k k k k) λh i j=>O<|have k:e.k1:=λk=>((e.q I2 (f.i (I3 (f.j k)))).d.i ((d.b h).t ((I4 i j).t (I3 (j.j k))))).r.f;e.u k k k k k;
 have A3:Ag n C3:=λa b c=>λ_ d e f=>O<|b.d (A0 b a (c ·.s)) (A1 b a (c ·.s)) (A2 b a (c ·.s)) (λ_ g h=>O<|have i:e.k1:=λi=>O<|have j:d.k1:=λj=>O<|c (I3 (g.j ((e.q I2 (h.i (I3 (h.j i)))).v j))).s;d.u j j j j j;e.u i i i i i) λ_ g h=>
  O<|have i:e.k1:=λi=>e.k (g.b.e (((e.q I2 (f.i (I3 (f.j i)))).v (e.q I2 (h.i (I3 (h.j i))))).s.z Er));e.u i i i i i;
 have A4:Ag n C4:=λa b c=>λd e f=>O<|b.d (A0 b a (c ·.s)) (A1 b a (c ·.s)) (A2 b a (c ·.s)) (A3 b a (c ·.s)) λg h i=>O<|c (((I3 e).t (f.q I2 (i.i ((I4 h i).v ((d.b g).v (I4 e f)))))).u (I3 h));
 λa b=>Eb λc=>a.d (A0 a b c) (A1 a b c) (A2 a b c) (A3 a b c) (A4 a b c)
def L3:S3 (succ n):=λ_ _ _ _=>λa=>Eb λb=>have c:a.k1:=λc=>O<|b c.l.s;a.d c c c c c
def L4(I0:S0 n)(I1:S1 n)(J1:S1 (succ n))(J3:S3 (succ n))(I4:S4 n):S4 (succ n):=λ_ _ _ _ _=>λa b=>Eb λc=>have d:a.k2:=λd=>O<|c (J3 (b.j d.r)).s;a.d d d d (λe f g=>((((J1 b).i (J3 a)).t (I1 g)).t (I1 f)).F e.r) λe f g=>(((J1 b).i (J3 a)).t (I0 g)).F (e.r.t (I4 f g))
theorem all (n:Nat):S0 n∧S1 n∧U n∧S3 n∧S4 n:=n.rec ⟨λ_ _ _ h=>O h.z,λ_ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ _ h=>O h.z⟩ λn I=>have J0:=@L0 n;have J1:=@L1 n;have J2:=@L2 n I.1 I.2.1 I.2.2.1 I.2.2.2.1 I.2.2.2.2;have J3:=@L3 n;have J4:=@L4 n I.1 I.2.1 J1 J3 I.2.2.2.2;⟨J0,J1,J2,J3,J4⟩
theorem M0{a b o x y z u v}(n:Nat):A n True o b x→A n True x b y→A n True a y z→A n True b z u→A n True b u v→E a v:=have I0:=(all n).1;have I1:=(all n).2.1;have I2:=(all n).2.2.1;have I3:=(all n).2.2.2.1;have I4:=(all n).2.2.2.2;λa b c d e=>
  Eb λf=>a.y (λg=>b.y (λh=>c.y (λi=>d.y (λj=>f ((e.j (j.t (Er.z (i.t (Er.z (h.t (g.z Er))))))).v I2 R0).s) λj=>have k:j.k4:=λk=>((I3 (j.j i)).v (h.b (i.b k))).d.r.d (I3 (j.j i));j.u k k (λl m=>(I1 m).F (h.b (i.b l))) (λl m o=>(((I1 m).k ((i.b l).v h)).t (I1 o)).f) λl m o=>
  (I0 o).s ((I4 m o).v ((i.b l).v h))) λi=>have j:=I3 (i.j h);have k:=j.t g;open T in have l:i.k4:=λl=>(h.b l).d.r.r.s k;i.u l l (λm o p=>have q:=I3 (o.j k);have r:=o.q I2 (p.i ((I3 (p.j k)).u q));O<|have s:o.k4:=λs=>(q.v (r.v ((h.b m).b (g.b (j.v s))))).d.r.d q;o.u s s (λt u=>
  (I1 u).d (((h.b m).b (g.b (j.v t))).v r)) (λ_ t u=>(((I0 t).e r).t (I1 u)).f) λ_ t u=>(I1 u).d ((I3 t).v r)) (λm o p q=>have r:=p.q I2 (q.i ((I3 (q.j k)).u (I3 (p.j k))));O<|have s:p.k2:=λs=>(I1 o).o ((h.b m).v (g.b (j.v s)));p.u s s s (λ_ t u=>
  (((I0 t).e r).t (I1 u)).f) λ_ t u=>(I1 u).d ((I3 t).v r)) λm o p=>have q:=I3 (p.j k);have r:=h.b m;have s:=r.t (I4 o p);O<|have t:p.k4:=λt=>(q.v (s.v (g.b (j.v t)))).d.r.r.d q;p.u t t (λu v w=>have x:=g.b (j.v u);have y:=s.v x;have z:=q.v y;have A:=I3 (v.j y);have B:=v.q I2 (w.i ((I3 (w.j y)).u A));have C:=((I3 o).u A).u B;O<|o.u (λD=>
  ((I3 o).t (z.a (q.v (s.v (g.b (j.v D.r)))))).d.r.f) (λD E=>E.k (a.a.e (z.t (((B.t A).v (I4 (v.j y) ((E.j C).e (z.a (q.v (s.v (g.b (j.v D.r))))).s))).z C.s)))) (λD E=>((I1 E).h ((g.b (j.v D.r)).v x)).F (I3 o)) (λ_ D E=>((((I0 D).h (r.v x)).i (I3 o)).t (I1 E)).f) λD E=>
  O<|f (D.r.u (e.q I2 ((E.i r.s).j (((r.t (I3 E)).s.z Er).u (d.m (E.b.e ((r.t (I3 E)).s.z Er)))))))) (λu v w=>(((I1 v).e ((g.b (j.v u)).v s)).t (I1 w)).f) λu v w=>have x:=g.b (j.v u);have y:=a.q I2 ((w.i ((I4 v w).v (x.v (s.t q)))).j s.s);have z:=((g.v y).u (I3 v)).u (I3 o);((((z.t (i.q I2 ((v.i ((j.t (g.t z)).t (I3 o)).s).j ((y.s.z s.s).u h)))).u x).t s).t q).s.d.l.f) λh=>
  (I0 h).s g) λg=>open T in b.y (λh=>c.y (λi=>d.y (λj=>f ((e.j (j.t (Er.z (i.t (Er.z h))))).v I2 (R1 g (Z.l.t (I0 g)).w)).s) λj=>have k:j.k4:=λk=>((I3 (j.j i)).v (h.b (i.b k))).d.r.d (I3 (j.j i));j.u k k (λl m=>(I1 m).F (h.b (i.b l))) (λl m o=>
  (((I1 m).k ((i.b l).v h)).t (I1 o)).f) λl m o=>(I0 o).s ((I4 m o).v ((i.b l).v h))) λi=>have j:=i.j h;have k:=I4 j g;have l:=I3 j;d.y (λm=>f ((e.j m).v I2 (R4 j g (Z.r.e k) (Zt λo=>open T in i.u (λp=>have q:=h.b p;have r:g.k2:=λr=>((q.b r).l.u l).s.d.r.f;g.u r r r (λs t u=>
  (((((o.j ((I1 t).v.j (I1 u).v)).A.x.a.e ((q.b s).s.z Er)).b.C l.d).x.b.a.C Z).x.a.C Z).r.d k) λs t u=>((((o.j (I0 u).v).A.a.e (q.z Er)).b.b.C l.d).x.b.C ((Er.z ((q.b s).t (I4 t u)).s).u q).d).l.d k) (λp q _=>have r:=h.b p;have s:g.k2:=(λs=>
  (I1 q).d ((r.b s).l.u l));g.u s s s (λt u v=>(((((o.j ((I1 u).v.j (I1 v).v)).A.x.a.e ((r.b t).s.z Er)).b.C l.d).x.b.a.C Z).x.a.C Z).r.d k) λt u v=>((((o.j (I0 v).v).A.a.e (r.z Er)).b.b.C l.d).x.b.C ((Er.z ((r.b t).t (I4 u v)).s).u r).d).l.d k) (λp q=>
  O<|have r:g.k2:=λr=>((I1 q).h ((h.b p).b r)).F l;g.u r r r (λ_ s t=>((((o.j ((I0 s).v.j (I1 t).G)).A.x.a.C Z).x.a.C Z).x.a.C Z).r.d k) λs t _ _ u=>((((I1 q).v.j u.G).x.a.a.C (l.t (I3 t)).s.d).C Z).r.d ((h.b p).b s)) (λp q r=>((((I1 g).i l).t (I1 r)).t (I1 q)).F (h.b p)) λp q r=>
  (((I1 g).i l).t (I0 r)).F ((h.b p).t (I4 q r))) ((Z.l.t (I1 g)).i l).w)).s) λm=>(((I0 g).i k).t (I0 m)).f) λh=>c.y (λi=>d.y (λj=>f ((e.j (j.t (Er.z i))).v I2 (R2 h g (Z.l.t (I1 g)).w (Z.l.t (I0 g)).w)).s) λj=>have k:j.k4:=λk=>((I1 h).k (i.b k)).r.f;j.u k k (λl m=>
  O<|have o:g.k1:=λo=>have p:=I3 (h.j o);(g.q I2 (m.i (I3 (m.j o)))).s.d.s (p.t ((p.v (g.q I2 (h.i p))).t (i.b l)));g.u o o o o o) (λl m o=>O<|have p:o.k1:=λp=>(I1 m).d ((i.b l).v ((g.q I2 (h.i ((I3 (h.j p)).u (I3 (g.j p))))).v (g.q I2 (o.i (I3 (g.j p)).s))));o.u p p p p p) λ_ l m=>
  O<|have o:l.k2:=λo=>g.k (l.b.e (((I3 (g.j o.r)).t ((I3 (h.j o.r)).v (g.q I2 (m.i ((I3 (g.j o.r)).t (I4 l m)).s)))).s.z Er));l.u o o o (λp q r=>((((I1 m).i (I3 l)).t (I1 r)).t (I1 q)).F p.r) λp q r=>(((I1 m).i (I3 l)).t (I0 r)).F (p.r.t (I4 q r))) λi=>
  d.y (λj=>f ((e.j j).v I2 (R3 i h g (Z.l.t (I0 g)).w (Z.l.t (I1 g)).w (Z.l.t (I1 h)).w ((Z.l.t (I1 h)).t (I0 i)).w)).s) λj=>(((I1 h).t (I1 i)).t (I0 j)).f
theorem Y(n:Nat):E (g 0) (g 1)→C:=λa=>a.x rfl
noncomputable instance magma:Magma G:=⟨op⟩
theorem goal:Goal:=⟨G,magma,λ_ _ _=>ext (We (Wa _ _<|Wa _ _<|Wa _ _<|Wa _ _<|Wa _ _<|Wi M0)),λh=>(We (Wi Y):E _ _→C) (val (h (gen 0) (gen 1)))⟩
end submission
theorem submission:Goal:=submission.goal
