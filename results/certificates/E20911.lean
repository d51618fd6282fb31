/- Carrier: trees built from the constants g0, g1, … by pairs ⟨a,b⟩, in which no pair hits. a · b is ⟨a,b⟩ unless a rule gives a hit. In a premise, a · b ⇒ h is a hit, and a · b ⇝ h is a hit or h = ⟨a,b⟩; its terms are in the carrier. |t| is the number of leaves of t.
  x · x → g0
  g0 · ⟨⟨⟨x,y⟩,y⟩,x⟩ → y
  g0 · ⟨⟨x,y⟩,z⟩ → y  if z · y ⇒ x
  g0 · ⟨x,y⟩ → z  if w · z ⇒ x, y · z ⇒ w  when |w| < |⟨x,y⟩|, |z| < |⟨x,y⟩|
  ⟨⟨x,g0⟩,g0⟩ · x → g0
x = y fails at x = g1, y = g2. -/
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
abbrev C0(K:Rel)(a b o:T):=E b a→E o (g 0)→C
abbrev C1(K:Rel)(a b o:T):=∀{x},E a (g 0)→E b (p (p (p x o) o) x)→C
abbrev C2(K:Rel)(a b o:T):=∀{x y},E a (g 0)→E b (p (p x o) y)→K C y o x→C
abbrev C3(K:Rel)(a b o:T):=∀{x y z},let B:=p x y;E a (g 0)→E b B→K C z o x→K C y o z→Lt z B→Lt o B→C
abbrev C4(K:Rel)(a b o:T):=E a (p (p b (g 0)) (g 0))→E o (g 0)→C
noncomputable instance rules:Rules:=⟨λK a b o=>C0 K a b o→C1 K a b o→C2 K a b o→C3 K a b o→C4 K a b o→C⟩
def Zg:D zero (g H) I:=m0 I
def D.G(h:D zero.succ H I):D zero (p H (g zero)) I:=h
def D.x(h:D zero (c H I L) S):D zero (p L I) S:=lx (lq (Nat.add_comm (m L) (m I))) h
def D.b(h:D zero (c H (c I L S) Y) J):D zero (p S (p L Y)) J:=lx (lq ((Nat.add_left_comm (m S) (m L) (m Y)).trans (Nat.add_assoc ..).symm)) h
def D.C(h:D zero (c H L S) (c I Y J))(l:D zero Y L):D zero S J:=@Nat.le_of_add_le_add_left (m L) _ _ (lx h (Nat.add_le_add_right l (m J)))
instance closed:Closed:=⟨λR a b=>Classical.byContradiction λI=>R (λc d=>I (Ng.e d.s)) (λc d=>I (b.e d).l.l.r) (λc d e=>I e.b) (λc d e f g h=>I e.b) (λc d=>I ((a.e c).r.e d.s))⟩
def A.k{r:Prop}(h:A H C I L S)(l:N (p I L)):r:=l.k h.f
variable{a b o x:T}{n n0 n1:Nat}
abbrev A.k5(_:A I L a b o):=∀{P:Prop},E a (g 0)→P
abbrev A.k2(_:A I L a b o):=∀{P:Prop}{x y},E b (p (p x o) y)→P
abbrev A.k6(_:A I L a b o):=∀{P:Prop}{x y},E b (p x y)→P
abbrev A.k4(_:A I L a b o):=∀{P:Prop}{x y},E a (g 0)→E b (p (p x o) y)→P
abbrev A.k3(_:A I L a b o):=∀{P:Prop}{x y},E a (g 0)→E b (p x y)→P
abbrev A.k1(_:A I L a b o):=∀{P:Prop},E o (g 0)→P
def R0:F a a (g 0):=λ_ Y I _ _ _ _=>I Er Er
def R1:F (g 0) (p (p (p a b) b) a) b:=λ_ Y _ I _ _ _=>I Er Er
def R2:A n0 C o b a→F (g 0) (p (p a b) o) b:=λa _ Y _ _ I _ _=>I Er Er (Y (Z.r.q Z.l.r.w) a.2.1)
def R3:let B:=p a b;A n0 C x o a→A n1 C b o x→Lt x B→Lt o B→F (g 0) B o:=λa b c d _ Y _ _ _ I _=>I Er Er (Y (c.q d) a.2.1) (Y (Z.r.q d) b.2.1) c d
def R4:F (p (p a (g 0)) (g 0)) a (g 0):=λ_ Y _ _ _ _ I=>I Er Er
def S0 n:=∀⦃a b o⦄,A n C a b o→Le o b
def L0:S0 (succ n):=λ_ _ _=>λa=>Zl λb=>have c:a.k1:=λc=>b.G.r.F c;have d:a.k2:=λd=>(b.h d).r.f;a.d (λ_=>c) (λ_=>d) (λ_=>d) (λ_ e _ _ _ f=>((b.e e).t f).f) λ_=>c
def L1(I0:S0 n)(I1:U n):U (succ n):=λ_ _ _ _=>
 have A0:Ag n C0:=λa b c=>λd e=>have f:b.k1:=λf=>O<|c (e.u f);have g:b.k3:=λg h=>O<|(g.v (d.v h)).x rfl;b.d (λ_=>f) g g g λ_=>f;
 have A1:Ag n C1:=λa b c=>λd e=>have f:b.k2:=λf=>O<|c (e.a f).r;b.d (A0 b a (c ·.s)) (λ_=>f) (λ_=>f) (λ_ g h i=>have j:=e.a g;have k:=e.b g;O<|have l:h.k1:=λl=>O<|(j.t l).x rfl;have m:h.k4:=(λm o=>O<|have p:i.k5:=λp=>O<|((j.t (h.q I1 (i.i (k.v ((k.t p).u m))))).t m).x rfl;i.u (λq=>
  (((o.v q).u k).s.d.l.r.i j).l.l.f) p p p λq=>(((k.t q).d.l.l.h o).r.i j).l.l.f);h.u (λ_=>l) m m (λo p _ _ _ q=>have r:i.k5:=λr=>O<|((j.t (h.q I1 (i.i (k.v ((k.t r).u o))))).t o).x rfl;i.u (λs=>(q.i j).l.l.F ((p.v s).u k)) r r r λs=>
  (((I0 h).i j).l.l.h (k.t s)).l.f) λ_=>l) λg _=>(d.v g).x rfl;
 have A2:Ag n C2:=λa b c=>λd e f=>have g:b.k2:=λg=>O<|c (e.a g).r;b.d (A0 b a (c ·.s)) (λ_=>g) (λ_=>g) (λ_ h i j=>have k:=e.a h;have l:=e.b h;O<|have m:i.k1:=λm=>O<|(k.t m).x rfl;have o:i.k4:=(λo p=>O<|have q:j.k5:=λq=>O<|((k.t (i.q I1 (j.i (l.v ((l.t q).u o))))).t o).x rfl;j.u (λr _=>
  have s:=(p.v r).u l;have t:f.k5:=λt=>O<|(s.t t).x rfl;f.u (λu=>((u.d.i s).l.r.i k).r.f) t t t λu _=>(k.t (s.t u).l.r).x rfl) q q q λr _=>have s:=l.t r;have t:f.k5:=λt=>O<|(s.v t).x rfl;f.u (λu=>(((u.d.h s).l.h p).r.i k).r.f) t t t λu=>
  (((s.a u).l.s.d.h p).r.i k).r.f);i.u (λ_=>m) o o (λp q r s=>O<|have t:j.k5:=λt=>O<|((k.t (i.q I1 (j.i (l.v ((l.t t).u p))))).t p).x rfl;j.u (λu _=>have v:=(q.v u).u l;have w:f.k5:=λw=>O<|(v.t w).x rfl;f.u (λx _=>c (x.u (q.t v))) w w w λx y=>
  have z:=v.t x;have A:r.k1:=λA=>O<|(z.l.v A).x rfl;have B:r.k2:=λB=>O<|(y.v (k.t B).l).x rfl;r.u (λ_=>A) (λ_=>B) (λ_=>B) (λC=>O<|((z.l.v (r.q I1 (s.i (z.r.u C)))).t C).x rfl) λ_=>A) t t t λu _=>have v:=l.t u;have w:f.k5:=λw=>O<|(v.v w).x rfl;f.u (λx=>
  (((I0 i).i k).r.h (x.t v)).l.f) w w w λx _=>c (v.a x).l.s) λ_=>m) λh _=>(d.v h).x rfl;
 have A3:Ag n C3:=λa b c=>λd e f g _ h=>b.d (A0 b a (c ·.s)) (A1 b a (c ·.s)) (A2 b a (c ·.s)) (λ_ i j k=>have l:=e.b i;have m:=e.a i;open T in O<|have o:f.k4:=(λo p=>O<|have q:g.k5:=λq=>(((h.v.e p).b.C Z).l.u (Zg.i q)).f;g.u (λr _=>
  have s:k.k5:=λs=>O<|(p.v (r.t (l.t s))).x rfl;k.u (λt _=>c ((r.t l).u t)) s s s λt=>f.k (a.b.e (e.t (((p.a (r.t (l.t t))).r.u o).z r.s)))) q q q λr _=>have s:k.k5:=λs=>O<|(r.v (l.t s)).x rfl;k.u (λt u=>have v:j.k2:=λv=>j.k (a.b.e (e.t ((u.t ((r.a (l.t (t.v v))).r.u m)).s.z (l.u t))));j.u (λw _=>
  ((r.v (l.t (t.v w))).t u).x rfl) (λ_=>v) (λ_=>v) (λ_ w x=>(((I0 x).i (r.a (l.t (t.v w)))).l.h p).r.d m) λw _=>(u.v w).x rfl) s s s λt _=>c (r.a (l.t t)).l);f.u (λp q=>have r:g.k2:=λr=>r.d.l.r.F p;g.u (λs t=>f.k (a.b.e (e.t ((q.u t).z s.s)))) (λ_=>r) (λ_=>r) (λ_ s _ _ _ t=>
  t.d (p.v s)) λs t=>f.k ((g.a.e s).l.e (p.z (p.t t).s))) o o (λp q r=>O<|have s:g.k5:=λs=>(((h.G.x.C ((f.q I1 (g.i (s.u p))).t p).s.d).h q).u (Zg.i s)).f;g.u (λt _=>have u:k.k5:=λu=>O<|(q.v (t.t (l.t u))).x rfl;k.u (λv _=>c ((t.t l).u v)) u u u λv=>
  (((I0 j).i m).u (I0 r)).o (q.a (t.t (l.t v)))) s s s λt _=>have u:k.k5:=λu=>O<|(t.v (l.t u)).x rfl;k.u (λv w=>have x:j.k2:=λx=>j.k (a.b.e (e.t ((w.t ((t.a (l.t (v.v x))).r.u m)).s.z (l.u v))));j.u (λy _=>((t.v (l.t (v.v y))).t w).x rfl) (λ_=>x) (λ_=>x) (λ_ y z=>
  ((((I0 f).e m).u (I0 z)).i (t.a (l.t (v.v y)))).l.f) λy _=>(w.v y).x rfl) u u u λv _=>c (t.a (l.t v)).l) λp=>((I0 g).h p).l.f) λi _=>(d.v i).x rfl;
 have A4:Ag n C4:=λa b c=>λ_ d=>have e:b.k1:=λe=>O<|c (d.u e);b.d (λ_=>e) (A1 b a (c ·.s)) (A2 b a (c ·.s)) (A3 b a (c ·.s)) λ_=>e;
 λa b=>Eb λc=>a.d (A0 a b c) (A1 a b c) (A2 a b c) (A3 a b c) (A4 a b c)
theorem all (n:Nat):S0 n∧U n:=n.rec ⟨λ_ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z⟩ λn I=>have J0:=@L0 n;have J1:=@L1 n I.1 I.2;⟨J0,J1⟩
theorem M0{a b o x y z u v}(n:Nat):A n True b b o→A n True x a y→A n True y a z→A n True z x u→A n True o u v→E a v:=have I0:=(all n).1;have I1:=(all n).2;λa b c d e=>Eb λf=>b.y (λg=>c.y (λh=>d.y (λi=>f (((e.i (a.v I1 R0)).j (i.t ((h.t (g.z Er)).z Er))).v I1 R1).s) λi=>
  have j:i.k5:=λj=>O<|(h.v j).x rfl;i.u (λk=>(k.d.h h).o g) j j j λk l=>f ((g.b (h.a k)).u ((e.j (l.u (a.v I1 R0))).v I1 R0))) λh=>have i:h.k5:=λi=>O<|(g.v i).x rfl;h.u (λj=>j.d.s g) i i i λj=>((b.a.e (g.a j)).e (Er.z (g.b j).s)).k R0) λg=>
  c.y (λh=>d.y (λi=>f (((e.i (a.v I1 R0)).j (i.t (h.z Er))).v I1 (R2 g)).s) λi=>have j:i.k5:=λj=>O<|(h.v j).x rfl;i.u (λk l=>have m:g.k5:=λm=>O<|(h.v (k.v m)).x rfl;g.u (λo=>o.d.s (k.t h)) m m m λo _=>f ((h.b (k.v o)).u ((e.j (l.u (a.v I1 R0))).v I1 R0))) j j j λk=>
  g.k (b.o.e ((h.a k).t (Er.z (h.b k).s)))) λh=>open T in d.y (λi=>f (((e.i (a.v I1 R0)).j i).v I1 (R3 h g (Zt λj=>have k:h.k5:=λk=>(j.l.u (Zg.i k)).f;h.u (λl m=>have o:g.k2:=λo=>o.d.l.r.F l;g.u (λp q=>(((l.t q).v (l.t (g.q I1 ((d.i (m.t ((l.t q).v p))).j p.s)))).t i).x rfl) (λ_=>o) (λ_=>o) (λ_ p _ _ _ q=>
  q.d (l.v p)) λp q=>h.k ((b.a.e p).l.e (l.z (l.t q).s))) k k k λl=>((I0 g).h l).l.f) (Zt λj=>g.u (λk=>j.r.F k) (λ_ k=>have l:h.k5:=λl=>((b.b.e k).e (((Er.z l).z l).z Er)).k R4;h.u (λm=>(m.s.d.h k).l.r.f) l l l λm=>(m.d.l.l.h k).l.r.f) (λk l m=>
  have o:h.k4:=λo p=>((d.o.e i).e (Er.z (k.t (o.v (l.a p).r)))).k R0;h.u (λp=>(p.s.d.h l).r.f) o o (λp q r s=>have t:=g.q I1 (h.i (p.u k));r.k (r.o.e ((l.a q).v ((m.q I1 ((s.i (l.b q).s).j t.s)).z t)))) λp=>(p.d.l.l.h l).r.f) (λk l _ _ _ m=>
  have o:h.k5:=λo=>((d.o.e i).e (Er.z (k.t (o.v (g.q I1 (h.i (o.u k))))))).k R0;h.u (λp=>m.d (p.v l)) o o o λp=>((I0 g).h p).l.f) λk=>(j.r.h k).l.f))).s) λi=>open T in h.u (λj k=>have l:g.k2:=λl=>l.d.l.r.F j;g.u (λm o=>have p:=(j.t o).v m;f (j.t (g.q I1 ((e.i ((a.v I1 R0).t p)).j (j.t (g.q I1 ((i.i (k.t p)).j m.s))).s)))) (λ_=>l) (λ_=>l) (λ_ m _ _ _ o=>
  o.d (j.v m)) λm o=>h.k ((b.a.e m).l.e (j.z (j.t o).s))) (λj k=>g.u (λl _=>have m:=l.v k;have o:i.k5:=λo=>((b.a.e m).e (((Er.z o).z o).z Er)).k R4;i.u (λp=>(p.s.d.h m).l.r.f) o o o λp=>(p.d.l.l.h m).l.r.f) (λ_ l=>have m:=(k.a l).l.r.t j;((b.b.e k).e (((Er.z m).z m).z Er)).k R4) (λ_ l m=>
  have o:=k.v l;m.k (m.o.e (o.l.l.v (o.r.z o.l.r)))) (λl m o p=>p.k ((o.o.e (k.a m).s).l.e ((k.b m).z (g.q I1 (h.i (j.u l))).s))) λl _=>have m:i.k5:=λm=>((b.b.e k).e (((Er.z m).z m).z Er)).k R4;i.u (λo=>((o.s.d.h l).l.h k).l.r.f) m m m λo=>
  ((o.d.l.l.h l).l.h k).l.r.f) (λj k l=>have m:=(b.b.e k).l;have o:g.k4:=λo p=>have q:=(k.a p).r.t j;O<|have r:l.k1:=λr=>i.k (m.e ((r.u q).z (o.u q).s));have s:l.k6:=λs=>O<|(j.v ((k.a p).r.v s)).x rfl;l.u (λ_=>r) (λ_=>s) (λ_=>s) (λ_=>s) λ_=>r;g.u (λp _=>
  have q:i.k4:=λq r=>have s:=(k.a (p.t r)).r;O<|have t:l.k1:=λt=>O<|(((e.j (s.v (q.u (a.v I1 R0)))).v I1 R0).v (e.m (m.e ((t.u (a.v I1 R0)).z s)))).x rfl;have u:l.k6:=λu=>O<|(q.v u).x rfl;l.u (λ_=>t) (λ_=>u) (λ_=>u) (λ_=>u) λ_=>t;i.u (λr=>
  (r.s.d.h (p.v k)).r.f) q q (λr s t u=>have v:=k.v (p.t s);have w:=h.q I1 ((i.i (r.u j)).j p.s);t.k (t.o.e (v.l.v ((l.q I1 ((u.i v.r.s).j w.s)).z w)))) λr=>(r.d.l.l.h (p.v k)).r.f) o o (λp q r s=>have t:=g.q I1 (h.i (j.u p));r.k (r.o.e ((k.a q).v ((l.q I1 ((s.i (k.b q).s).j t)).z t.s)))) λp _=>
  have q:i.k5:=λq=>O<|have r:l.k1:=λr=>(m.e (Er.z (q.u r))).k R0;have s:l.k6:=λs=>O<|(q.v s).x rfl;l.u (λ_=>r) (λ_=>s) (λ_=>s) (λ_=>s) λ_=>r;i.u (λr=>((r.s.d.h p).l.h k).r.f) q q q λr=>((r.d.l.l.h p).l.h k).r.f) (λj k l m _ o=>have p:g.k5:=(λp=>
  have q:=g.q I1 (h.i (j.u p));have r:=j.v q;have s:=p.t r;O<|have t:m.k6:=λt=>O<|(j.v (q.t t)).x rfl;m.u (λu v=>i.k (b.b.e (k.t (((i.q I1 ((l.i (v.t r)).j s.s)).v (((i.j s).v I1 R0).t r)).z (s.t u).s)))) (λ_=>t) (λ_=>t) (λ_=>t) λu=>i.k ((m.a.e u).l.e (Er.z p.s)));g.u (λq _=>
  have r:i.k5:=(λr=>have s:=h.q I1 ((i.i (r.u j)).j q.s);O<|have t:m.k6:=λt=>O<|(r.v t).x rfl;m.u (λu v=>l.k (b.a.e (q.v (k.t (((e.q I1 ((l.i (v.u (a.v I1 R0))).j s)).v (((e.j (s.v (r.u (a.v I1 R0)))).v I1 R0).u v)).z u.s))))) (λ_=>t) (λ_=>t) (λ_=>t) λu v=>
  l.k ((m.a.e u).l.e ((r.u v).z r.s)));i.u (λs=>o.d (s.v (q.v k))) r r r λs=>((I0 h).h s).l.F q) p p p λq _=>have r:i.k5:=(λr=>O<|have s:m.k6:=λs=>O<|(r.v s).x rfl;m.u (λt u=>l.k (b.b.e (k.t ((l.q I1 (m.i (t.v (r.u u)))).z t.s)))) (λ_=>s) (λ_=>s) (λ_=>s) λt u=>
  l.k ((m.a.e t).l.e ((r.u u).z r.s)));i.u (λs=>((I0 h).h (s.v q)).l.f) r r r λs=>(((I0 h).h s).l.h q).l.f) λj=>((I0 g).h j).l.f
theorem Y(n:Nat):E (g 1) (g 2)→C:=λa=>a.x rfl
noncomputable instance magma:Magma G:=⟨op⟩
theorem goal:Goal:=⟨G,magma,λ_ _ _=>ext (We (Wa _ _<|Wa _ _<|Wa _ _<|Wa _ _<|Wa _ _<|Wi M0)),λh=>(We (Wi Y):E _ _→C) (val (h (gen 1) (gen 2)))⟩
end submission
theorem submission:Goal:=submission.goal
