/- Carrier: trees built from the constants g0, g1, … by pairs ⟨a,b⟩. a · b is ⟨a,b⟩ unless a rule gives a hit. In a premise, a · b ⇒ h is a hit, and a · b ⇝ h is a hit or h = ⟨a,b⟩.
  x · ⟨y,x⟩ → z  if z · v ⇝ y, u · x ⇝ v, w · x ⇝ u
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
abbrev C0(K:Rel)(a b o:T):=∀{x y z u},E b (p x a)→K True o u x→K True z a u→K True y a z→C
noncomputable instance rules:Rules:=⟨λK a b o=>C0 K a b o→C⟩
def D.E(h:D H S I)(e:E I L):D H S L:=e.rec h
def D.j(h:D zero H L)(l:D zero I S):D zero (p H I) (p L S):=@Nat.add_le_add (m H) (m L) (m I) (m S) h l
def D.x(h:D zero (c H I L) S):D zero (p L I) S:=lx (lq (Nat.add_comm (m L) (m I))) h
def D.b(h:D zero (c H (c I L S) Y) J):D zero (p S (p L Y)) J:=lx (lq ((Nat.add_left_comm (m S) (m L) (m Y)).trans (Nat.add_assoc ..).symm)) h
def D.A(h:D zero J (c H (c I L S) Y)):D zero J (p L (p S Y)):=lx h (lq (Nat.add_assoc (m L) (m S) (m Y)))
def D.C(h:D zero (c H L S) (c I Y J))(l:D zero Y L):D zero S J:=@Nat.le_of_add_le_add_left (m L) _ _ (lx h (Nat.add_le_add_right l (m J)))
def A.e(h:A H I L S Y)(e:E Y J):A H I L S J:=e.rec h
variable{a b o x y z:T}{n:Nat}
def R0:A n True o z b→A n True y a z→A n True x a y→F (A n) a (p b a) o:=λa b c _ Y I=>I Er (Y a) (Y b) (Y c)
def S0 n:=∀⦃a b o⦄,A n C a b o→Lt o b
def S2 n:=∀⦃a b o x⦄,A n C a b o→A n True x b a→E a o
def S3 n:=∀⦃a b o x⦄,A n C a b o→A n True x b a→E a x
def S4 n:=∀⦃a b o x y⦄,A n True a b (p o x)→A n True y x b→E a x
def S5 n:=∀⦃a b o x⦄,A n C a b o→A n C x b x→E a o
def S6 n:=∀⦃a b o x⦄,A n C a b o→A n C x b x→E a x
def S7 n:=∀⦃a b o x⦄,A n True a b o→A n C b (p o b) (p x b)→C
def L0(I0:S0 n):S0 (succ n):=λ_ _ _=>λa=>Zt λb=>a.d λc d e=>have f:=b.e c;d.y (λg=>f.l.o g) λg=>g.u λh=>e.y (λi=>f.r.F (h.b i)) λi=>(f.r.t (I0 i)).s h
def L1(I0:S0 n)(I1:U n)(I2:S2 n)(I3:S3 n)(I4:S4 n)(I5:S5 n)(I6:S6 n)(I7:S7 n):U (succ n):=λ_ _ _ _=>
 have A0:Ag n C0:=λa b c=>λd e f g=>b.d λh i j k=>have l:=d.a h;e.y (λm=>have o:=l.v m;i.y (λp=>c (m.a (l.t p))) λp=>p.u λq r s t=>open T in f.y (λu=>j.y (λv=>have w:=q.a v;have x:=q.b v;k.y (λy=>((I4 (r.e (w.t y)) (s.j x)).s.d.k o).s u) λy=>
  y.u λz=>g.y (λA=>(((((((I0 p).v.j (I0 y).v).E (q.z Er)).A.x.C w.s.d).e o).x.e (u.z Er)).b.C x.s.d).l.s A) λA=>A.u λB=>((I0 p).k o).d (u.t (((w.t (y.q I1 (A.i (z.b B).s))).s.z x.s).u q))) λv=>(((I0 v).t (I0 p)).k o).s u) λu=>have v:=I3 u g;have w:=I2 u g;have x:=u.e w.s;have y:=w.v v;u.u λz=>
  j.y (λA=>have B:=q.a A;have C:=q.b A;have D:=(u.j C.s).e w.s;k.y (λE=>have F:=I4 (r.e (B.t E)) (s.j C);r.y (λG=>have J:=E.v (B.v G);((m.v (l.t (J.l.v (((E.v (I4 (j.e q) (s.e J.r.s))).t C).t z).l))).u ((m.v (l.t F)).t z).l).s.d.l.f) λG=>
  s.y (λJ=>I7 t (((G.i (C.u F).s).j J).e (B.t (E.t (Er.z C.s))))) λJ=>((v.v (w.t (((m.v (l.t (I2 G ((e.j (w.v ((I6 J ((u.j C.s).e w.s)).v (I2 J t)))).e l)))).t B).t E).r)).d.k z).d v) λE=>have F:=I6 E x;have G:=I5 E x;r.y (λJ=>((v.v (F.v (G.t (B.v J)))).d.l.k o).d y) λJ=>
  J.u λK L M=>s.y (λN=>have P:=K.v N;have Q:=P.r;t.y (λS=>((v.v (F.v (G.t (B.v (I4 (L.e (P.l.t S)) (M.j Q)))))).d.k (C.t z)).d v) λS=>((v.v (F.v (G.t (B.v (J.q I1 ((p.i Q.s).j (q.t (((B.t (G.v (F.t (((I6 S D).v (I5 S D)).u P.l)))).z Q.s).u K)))))))).d.k o).d y) λN=>
  (((K.v ((I2 N t).v (I6 N D))).t v).s.d.r.k o).d y) λA=>((I0 p).k o).F (((I2 A k).v (I6 A x)).t w)) λm=>m.u λo p q r=>f.y (λs=>have t:=o.a s;have u:=o.b s;open T in g.y (λv=>have w:=I4 (p.e (t.t v)) (q.j u);i.y (λx=>have y:=w.v (l.t x);j.y (λz=>
  z.d.r.s y) λz=>have A:=I2 z k;p.y (λB=>have C:=v.v (t.v B);(((v.v (I4 (f.e o) (q.e C.r.s))).t u).t y).l.s.d.o (C.l.t (l.t x))) λB=>q.y (λC=>I7 r (((B.i (u.u w).s).j C).e (t.t (v.t (Er.z u.s))))) λC=>(((I3 z k).v (A.t (((y.v (w.v (I2 B ((i.j (A.v ((I6 C ((z.j u.s).e A.s)).v (I2 C r)))).e l.s)))).t t).t v).r)).d.k y).d (A.v (I3 z k))) λx=>
  x.u λy=>j.y (λz=>c (u.u (y.b z))) λz=>((I0 z).t (I0 x)).d (l.v w)) λv=>v.u λw=>have x:=u.t w;i.y (λy=>have z:=l.t y;j.y (λA=>k.y (λB=>(((((((I0 m).v.j (I0 v).v).E (o.z Er)).A.x.C t.s.d).e z).x.e (A.z Er)).b.C u.s.d).l.s B) λB=>B.u λC=>
  ((I0 m).k z).d (A.t ((((B.q I1 (v.i (w.b C))).u t).z u.s).u o))) λA=>have B:=I3 A k;have C:=A.e (I2 A k).s;have D:=I6 v C;have E:=I5 v C;have F:=(I2 A k).v B;have G:=(v.j u.s).e E.s;p.y (λJ=>((B.v (D.v (E.t (t.v J)))).d.l.k z).d F) λJ=>
  J.u λK L M=>q.y (λN=>have P:=K.v N;have Q:=P.r;r.y (λS=>((B.v (D.v (E.t (t.v (I4 (L.e (P.l.t S)) (M.j Q)))))).d.k x).d (D.t B)) λS=>((B.v (D.v (E.t (t.v (J.q I1 ((m.i Q.s).j (o.t (((t.t (E.v (((I6 S G).v (I5 S G)).u P.l))).z Q.s).u K)))))))).d.k z).d F) λN=>
  ((((K.v ((I2 N r).v (I6 N G))).t D).t B).s.d.r.k z).d F) λy=>y.u λz=>j.y (λA=>c (u.u (z.b A))) λA=>have B:=I2 A k;have C:=I6 v (A.e B.s);have D:=I5 v (A.e B.s);have E:=C.t (B.t z);have F:=(v.j u.s).e D.s;p.y (λG=>have J:=z.b (B.v (C.v (D.t (t.v G))));q.y (λK=>
  ((J.t K).d.r.k x).s E) λK=>(J.t ((I2 K r).v (I6 K F))).d.s E) λG=>G.u λJ=>q.y (λK=>((I0 y).k (l.v ((J.b K).t x))).d (C.t B)) λK=>have L:=(((J.v ((I2 K r).v (I6 K F))).t C).t B).t z;(((z.v (B.v (C.v (D.t (t.v (G.q I1 ((y.i L.r.s).j (z.u (J.t L))))))))).u l).t L.r).s.d.r.f) λs=>
  have t:=I2 s g;have u:=s.e t.s;have v:=t.t o;s.u λw=>i.y (λx=>have y:=(I0 m).k (l.t x);j.y (λz=>((y.k z).k w).d t) λz=>y.d ((I2 z k).v ((I3 z k).t (((I3 z k).v (I6 z u)).t t)))) λx=>x.u λy z A B=>j.y (λC=>have D:=y.a C;have E:=y.b C;have F:=(s.j E.s).e t.s;k.y (λG=>
  ((I0 m).k ((l.t (I4 (z.e (D.t G)) (A.j E))).t w)).d t) λG=>z.y (λJ=>have K:=o.b (t.v ((I6 G u).v ((I5 G u).t (D.v J))));A.y (λL=>((K.t L).d.r.k (E.t w)).s v) λL=>(K.t ((I2 L B).v (I6 L F))).d.s v) λJ=>J.u λK=>A.y (λL=>((I0 m).k ((l.t (K.b L)).t (E.t w))).d t) λL=>
  have M:=((K.v ((I2 L B).v (I6 L F))).t t).t o;((J.q I1 ((m.i M.r.s).j (o.u (K.t M)))).s.d.k (D.t ((I5 G u).v ((I6 G u).t v)))).F (l.t M.r)) λC=>c (((y.v ((I2 C k).v (I6 C u))).t t).t o).r.s;
 λa b=>Eb λc=>a.d (A0 a b c)
def L2(J1:U (succ n)):S2 (succ n):=λ_ _ _ _=>λa b=>Eb λc=>a.d λd=>b.y (λe=>e.d.r.s d) λe=>e.d λf=>O<|c (a.q J1 (e.i (d.b f).s)).s
def L3:S3 (succ n):=λ_ _ _ _=>λa b=>Eb λc=>a.d λd=>b.y (λe=>e.d.r.s d) λe=>e.d λf=>O<|c (d.b f)
def L4(J0:S0 (succ n)):S4 (succ n):=λ_ _ _ _ _=>λa b=>Eb λc=>a.y (λd=>b.y (λe=>e.d.r.d d.r) λe=>(J0 e).F d.r) λd=>d.d λe=>b.y (λf=>c (e.b f)) λf=>((J0 d).r.t (J0 f)).f
def L5(J1:U (succ n)):S5 (succ n):=λ_ _ _ _=>λa b=>Eb λc=>a.d λd=>O<|b.d λe=>O<|c ((d.b e).u (a.q J1 (b.i (d.b e).s)))
def L6:S6 (succ n):=λ_ _ _ _=>λa b=>Eb λc=>a.d λd=>O<|b.d λe=>O<|c (d.b e)
def L7(J0:S0 (succ n))(I2:S2 n)(I4:S4 n)(J6:S6 (succ n)):S7 (succ n):=λ_ _ _ _=>λa b=>b.d λc d e f=>a.y (λg=>(I4 (d.e (c.l.v g)) e).s.d.r.f) λg=>g.d λh=>d.y (λi=>((J0 g).h (c.l.t i)).r.f) λi=>i.u λj=>e.y (λk=>((j.b k).t h).r.s.d.s h) λk=>
  ((J6 g (k.e (I2 k f).s).w).d.k ((I2 k f).t j)).r.s h
theorem all (n:Nat):S0 n∧U n∧S2 n∧S3 n∧S4 n∧S5 n∧S6 n∧S7 n:=n.rec ⟨λ_ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z⟩ λn I=>have J0:=@L0 n I.1;have J1:=@L1 n I.1 I.2.1 I.2.2.1 I.2.2.2.1 I.2.2.2.2.1 I.2.2.2.2.2.1 I.2.2.2.2.2.2.1 I.2.2.2.2.2.2.2;have J2:=@L2 n J1;have J3:=@L3 n;have J4:=@L4 n J0;have J5:=@L5 n J1;have J6:=@L6 n;have J7:=@L7 n J0 I.2.2.1 I.2.2.2.2.1 J6;⟨J0,J1,J2,J3,J4,J5,J6,J7⟩
theorem M0{a b o x y z u v}(n:Nat):A n True o b x→A n True x b y→A n True a y z→A n True z b u→P b u v→E a v:=have I0:=(all n).1;have I1:=(all n).2.1;λa b c d e=>Eb λf=>d.y (λg=>f ((e.j g).v (R0 c b a)).s) λg=>g.u λh=>b.y (λi=>
  c.y (λj=>(j.d.r.k i).s h) λj=>j.u λk l m=>have o:=i.a k;have p:=i.b k;a.y (λq=>m.y (λr=>l.y (λs=>have t:=q.v (o.t s);((t.l.t ((h.v t.r).t r).r).d.k (p.v h)).F t.l) λs=>s.u λt=>(r.b t).s.d.s (p.v h)) λr=>l.y (λs=>(I0 r).d ((q.b (o.t s)).v p)) λs=>
  (((I0 r).t (I0 s)).k (o.v q)).d p) λq=>q.u λr=>have s:=h.b r;m.y (λt=>l.y (λu=>(((I0 q).k (o.t u)).k t).F p) λu=>u.u λv=>((h.v (p.t (t.b v))).t s).s.d.r.d s) λt=>t.u λu=>have v:=t.q I1 ((q.i (s.v (h.b (p.t u)))).j p);l.y (λw=>(o.t w).d.r.d v) λw=>
  (I0 w).F (v.t o)) λi=>i.u λj=>have k:=h.b j;a.y (λl=>(l.d.r.k h).d k) λl=>l.u λm=>have o:=i.q I1 (l.i ((h.b m).v k));c.y (λp=>(k.v p).d.r.d o) λp=>(I0 p).d (k.u o)
theorem Y(n:Nat):E (g 0) (g 1)→C:=λa=>a.x rfl
noncomputable instance magma:Magma G:=⟨op⟩
theorem goal:Goal:=⟨G,magma,λ_ _ _=>ext (We (Wp (λn=>(all n).2.1) _ _<|Wa _ _<|Wa _ _<|Wa _ _<|Wa _ _<|Wi M0)),λh=>(We (Wi Y):E _ _→C) (val (h (gen 0) (gen 1)))⟩
end submission
theorem submission:Goal:=submission.goal
