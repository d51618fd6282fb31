/- There is a magma that satisfies

    x = (y ◇ y) ◇ (y ◇ ((x ◇ z) ◇ (((x ◇ x) ◇ y) ◇ z)))

and does not satisfy

    x = y ◇ ((((z ◇ z) ◇ x) ◇ w) ◇ (((u ◇ u) ◇ y) ◇ w))

The statement is `Goal`, and the theorem `submission` proves it. `lean FILE` checks this file. -/
@[expose] public noncomputable section
set_option linter.all false

/-! ## The statement -/

class Magma (α : Type _) where
  op : α → α → α

infix:65 " ◇ " => Magma.op

@[reducible] def EquationLHS (G : Type _) [Magma G] : Prop := ∀ (x : G) (y : G) (z : G), x = (y ◇ y) ◇ (y ◇ ((x ◇ z) ◇ (((x ◇ x) ◇ y) ◇ z)))
@[reducible] def EquationRHS (G : Type _) [Magma G] : Prop := ∀ (x : G) (y : G) (z : G) (w : G) (u : G), x = y ◇ ((((z ◇ z) ◇ x) ◇ w) ◇ (((u ◇ u) ◇ y) ◇ w))
abbrev Goal : Prop := ∃ (G : Type) (_ : Magma G), EquationLHS G ∧ ¬ EquationRHS G

/-! ## The certificate -/

/- Carrier: trees built from the constants g0, g1, … by pairs ⟨a,b⟩. a · b is ⟨a,b⟩ unless a rule gives a hit. In a premise, a · b ⇒ h is a hit, and a · b ⇝ h is a hit or h = ⟨a,b⟩.
  ⟨x,x⟩ · ⟨x,⟨y,z⟩⟩ → w  if w · u ⇝ y, v · u ⇝ z, ⟨w,w⟩ · x ⇝ v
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
def P.i(h:P H I L)(e:E H S):P S I L:=Eq.subst (motive:=(P · I L)) e h
def P.j(h:P H I L)(e:E I S):P H S L:=Eq.subst (motive:=(P H · L)) e h
def Wp{Y:Nat→Prop}(u:∀n,U n)(a b:G)(h:W λn=>P a.1 b.1 (op a b).1→Y n):W Y:=h.imp λ_ h n e=>h n e λn x l=>(total a.1 b.1).choose_spec.elim (·.elim λk h=>u _ (h.le (le_add_right k n)) (l.le (le_add_left n k))) λh=>(h.2 ⟨x,n,l⟩).elim
noncomputable def gen(i:Nat):G:=⟨g i⟩
def ext{a b:G}:E a.1 b.1→a=b:=congrArg ULift.up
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
abbrev C0(K:Rel)(a b o:T):=∀{x y z u v},E a (p x x)→E b (p x (p y z))→K True o u y→K True v u z→K True (p o o) x v→C
noncomputable instance rules:Rules:=⟨λK a b o=>C0 K a b o→C⟩
def D.E(h:D H S I)(e:E I L):D H S L:=Eq.subst e h
def D.j(h:D zero H L)(l:D zero I S):D zero (p H I) (p L S):=@Nat.add_le_add (m H) (m L) (m I) (m S) h l
def D.x(h:D zero (c H I L) S):D zero (p L I) S:=lx (lq (Nat.add_comm (m L) (m I))) h
def D.a(h:D zero (c H (c I L S) Y) J):D zero (p L (p S Y)) J:=lx (lq (Nat.add_assoc (m L) (m S) (m Y)).symm) h
def D.b(h:D zero (c H (c I L S) Y) J):D zero (p S (p L Y)) J:=lx (lq ((Nat.add_left_comm (m S) (m L) (m Y)).trans (Nat.add_assoc ..).symm)) h
def D.A(h:D zero J (c H (c I L S) Y)):D zero J (p L (p S Y)):=lx h (lq (Nat.add_assoc (m L) (m S) (m Y)))
def D.C(h:D zero (c H L S) (c I Y J))(l:D zero Y L):D zero S J:=@Nat.le_of_add_le_add_left (m L) _ _ (lx h (Nat.add_le_add_right l (m J)))
def A.e(h:A H I L S Y)(e:E Y J):A H I L S J:=Eq.subst e h
variable{a b o x y z:T}{n:Nat}
def R0:A n True x y b→A n True z y o→A n True (p x x) a z→F (A n) (p a a) (p a (p b o)) x:=λa b c _ Y I=>I Er Er (Y a) (Y b) (Y c)
def S0 n:=∀⦃a b o⦄,A n C a b o→Le (p o o) b
def S1 n:=∀⦃a b o⦄,A n True a b o→Le o (p a b)
def S3 n:=∀⦃a b o x y⦄,A n C (p (p (p a a) (p a a)) (p b b)) o x→A n True y b a→C
def L0(I0:S0 n):S0 (succ n):=λ_ _ _=>λa=>Zl λb=>a.d λ_ c d e f=>have g:=b.e c;have h:=(b.v.e c).x.a;e.y (λi=>f.y (λj=>(g.r.r.h i).o j) λj=>j.u λk l _ m o=>have p:=((b.v.e c).e (l.z Er)).a.C k.l.s.d;d.y (λq=>(((h.e (q.z Er)).a.C Z).r.r.h l).F k.l) λq=>
  q.u λr s=>have t:=(p.E r).x.b.e (i.z Er);o.y (λu=>m.y (λv=>((p.l.r.h v).k u).F k.l) λv=>v.u λw=>(t.a.C ((r.v (k.l.t (u.b w))).u (u.a w)).l.s.d).l.o s) λu=>u.u λv w=>((t.b.e (s.z Er)).a.C Z).r.l.d (v.l.u (r.a (k.l.t w)))) λi=>i.u λj k=>
  f.y (λl=>g.l.d ((j.b l).v (j.a l))) λl=>l.u λm o=>d.y (λp=>(((h.e (p.z Er)).a.C Z).r.r.h o).F m.l) λp=>p.u λq r=>have s:=(q.t (((k.a r).s.z (k.a r).s).u j)).s;(g.l.u (I0 l)).d (s.z s)
def L1(J0:S0 (succ n)):S1 (succ n):=λ_ _ _=>λa=>Zl λb=>a.y (λc=>b.F c) λc=>(b.r.u (J0 c)).l.f
def L2(I0:S0 n)(I1:S1 n)(I2:U n):U (succ n):=λ_ _ _ _=>
 have A0:Ag n C0:=λa b c=>λd e f g h=>b.d λi j k l m=>have o:=(e.b j).l;have p:=(e.b j).r;have q:=d.a i;open T in f.y (λr=>k.y (λs=>c (r.a (o.t s))) λs=>have t:=(I0 s).l.k (o.v r);s.u λu v=>g.y (λw=>l.y (λx=>t.d (w.b (p.t x))) λx=>
  x.u λy z=>have A:=v.a z;h.y (λB=>((((w.v (p.t (x.q I2 (s.i (u.t ((A.z A).u y)))))).u o).t r).l.v B).d.l.l.f) λB=>B.u λC D=>m.y (λE=>(A.t (y.a E)).d.l.o u) λE=>E.u λF G=>O<|c ((C.l.t (D.a (q.t G))).u F.l)) λw=>l.y (λx=>(t.u (I0 w)).l.s (p.t x)) λx=>
  x.u λy z=>(I0 w).l.s ((p.t (x.q I2 (s.i (u.t (((v.a z).z (v.a z)).u y))))).t (o.v r))) λr=>r.u λs t=>g.y (λu=>k.y (λv=>have w:=(I0 r).l.k (o.t v);l.y (λx=>w.F (u.b (p.t x))) λx=>(w.u (I0 x)).l.s (p.v u)) λv=>v.u λw x=>l.y (λy=>have z:=((t.v (u.b (p.t y))).t x).l;c (s.t ((z.z z).u w))) λy=>
  y.u λz A=>((I0 r).l.i ((u.v (p.t (y.q I2 (v.i (w.t (((x.a A).z (x.a A)).u z)))))).u o)).r.f) λu=>u.u λv w=>have x:=t.a w;h.y (λy=>(x.t (v.a y)).d.l.o s) λy=>y.u λz A=>m.y (λB=>l.y (λC=>((((I1 k).e (o.v ((u.q I2 (r.i (s.t ((x.z x).u v)))).v (p.t C)))).e (B.z Er)).a.a.C Z).r.r.f) λC=>
  C.u λD=>O<|c (z.l.t ((A.v (q.t (B.b D))).u (B.a D)).l)) λB=>B.u λC D=>O<|c (s.t ((s.v (z.l.t (A.a (q.t D)))).u C.l));
 λa b=>Eb λc=>a.d (A0 a b c)
def L3:S3 (succ n):=λ_ _ _ _ _=>λa b=>a.d λc=>have d:=(c.r.u c.l).l;b.y (λe=>e.d.r.o d) λe=>e.d λ_ f _ g h=>have i:=d.v f;have j:=i.r;h.y (λk=>g.y (λl=>(l.d.l.h k).l.s j) λl=>l.u λm=>((j.v (i.l.t (k.b m))).u (k.a m)).l.d.o j) λk=>
  k.u λl m=>(j.a (i.l.t m)).d.o (l.l.v j)
theorem all (n:Nat):S0 n∧S1 n∧U n∧S3 n:=n.rec ⟨λ_ _ _ h=>O h.z,λ_ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ _ h=>O h.z⟩ λn I=>have J0:=@L0 n I.1;have J1:=@L1 n J0;have J2:=@L2 n I.1 I.2.1 I.2.2.1;have J3:=@L3 n;⟨J0,J1,J2,J3⟩
theorem M0{a b o x y z u v s t d}(n:Nat):A n True b b o→A n True a x y→A n True a a z→A n True z b u→A n True u x v→A n True y v s→A n True b s t→P o t d→E a d:=have I0:=(all n).1;have I1:=(all n).2.1;have I2:=(all n).2.2.1;have I3:=(all n).2.2.2;λa b c d e f g h=>
  Eb λi=>open T in a.y (λj=>c.y (λk=>open T in f.y (λl=>g.y (λm=>i (((h.i j).j (m.t (Er.z l))).v (R0 b e (d.i k))).s) λm=>m.u λo p q r s=>have t:=l.b p;have u:=l.a p;have v:=(u.z u).u o;b.y (λw=>have x:=u.v w;d.y (λy=>e.y (λz=>have A:=t.v z;have B:=A.r;have C:=A.l.t y;q.y (λD=>
  have E:=y.v (A.l.v D);r.y (λF=>((B.v F).d.r.h (E.r.v o)).s x) λF=>F.u λG J=>have K:=o.a (E.r.t J);s.y (λL=>(w.a (u.t (K.t (G.a L)))).d.o (E.l.v k)) λL=>((I0 L).l.h G).F K) λD=>r.y (λE=>((((I0 D).l.k C).h o).k x).s (B.v E)) λE=>D.u λF G=>
  O<|E.u λJ K=>(((B.v (E.q I2 (D.i (F.t (((G.a K).z (G.a K)).u J))))).d.k C).h o).s x) λz=>z.u λA=>(((o.v (y.b A)).u (y.a A)).t k).l.s.d.o x) λy=>y.u λz A=>((w.v (u.t (o.a A))).u (k.a z)).s.d.l.f) λw=>w.u λx y z A B=>open T in d.y (λC=>
  e.y (λD=>have E:=t.a D;have F:=t.b D;have G:=E.t C;q.y (λJ=>have K:=C.v (E.v J);r.y (λL=>have M:=y.v (F.v L);s.y (λN=>((N.d.l.l.h (K.l.v k)).h x).d M.l) λN=>z.y (λP=>(u.t (((M.r.u K.r).t o).l.v P)).d.l.f) λP=>N.u λQ S _ U V=>P.u λW=>
  have X:=(u.t S).v W;V.y (λa0=>U.y (λb0=>((M.l.v (x.a (((((X.r.u X.l).u Q.l).u K.l).t k).r.v b0))).d.h a0).l.f) λb0=>b0.u λc0=>(((k.v (K.l.t (Q.l.t (a0.b c0)))).u (a0.a c0)).l.s.d.h x).d M.l) λa0=>a0.u λb0 c0=>((x.v (k.a (K.l.t (Q.l.t c0)))).u b0.l).s.d.l.d M.l) λL=>
  (((I0 w).e (v.t K.r)).u (I0 L)).l.d F) λJ=>J.u λK L M=>open T in r.y (λN=>have P:=y.v (F.v N);have Q:=(P.r.t L).l;have S:=(P.r.t L).r;z.y (λU=>s.y (λV=>(((((((((((((((((((I1 A).j ((I1 B).j (I0 J))).A.x.a.C Z).a.e (G.z Er)).a.e (k.z Er)).a.e (x.z Er)).a.e ((P.l.t V).z Er)).a.a.e (K.z Er)).a.e ((Q.v U).z Er)).b.C Z).A.x.b.b.b.b.b.a.C v.s.d).a.e (G.z Er)).a.e (k.z Er)).a.e (x.z Er)).a.C Z).E L).e ((P.l.t V).z Er)).a.a.e (K.z Er)).a.C Z).r.r.r.r.r.l.d S) λV=>
  V.u λW X=>((u.t X).d.l.h (W.l.v K)).o (Q.v U)) λU=>M.y (λV=>A.y (λW=>(((((I1 B).e ((S.a W).v V)).e (G.z Er)).b.C v.s.d).l.h k).o x) λW=>U.u λX a0=>O<|W.u λb0 c0=>have d0:=W.q I2 (U.i (X.t (((a0.a c0).z (a0.a c0)).u b0)));have e0:=Q.v (d0.v S);((((((((((((((((I0 m).E l).e (K.z Er)).a.e (e0.z Er)).a.e (V.z Er)).a.e (G.z Er)).b.e (o.z Er)).a.C u.s.d).E t).x.b.b.b.a.e (e0.z Er)).a.e (V.z Er)).a.C Z).E (F.t y)).x.b.b.b.b.a.e (k.z Er)).a.e (x.z Er)).a.C Z).r.r.r.r.r.l.d (K.t (Q.s.z (d0.t Q).s))) λV=>
  I3 (V.i (E.t (C.t ((k.t (x.z x)).z o)))) (s.e P.l.s)) λN=>N.u λP Q=>((((y.v (F.v (N.q I2 (J.i (K.t (((L.a Q).z (L.a Q)).u P)))))).t E).t C).l.d.h k).o x) λD=>D.u λE F=>((y.a F).d.h ((C.a E).v k)).o x) λC=>have D:=(((I0 w).e v).u (I0 C)).l;C.u λE F G J K=>
  have L:=u.t (o.a F);have M:=k.a E;have N:=L.t (M.v x);have P:=x.v (M.t (L.v (u.t (o.b F))));have Q:=(M.u L).t u;e.y (λS=>have U:=t.a S;have V:=t.b S;q.y (λW=>have X:=U.v W;r.y (λa0=>have b0:=(y.b (V.v a0)).s.d;((((((((((((((((((((((((I0 w).j ((I0 w).j ((I0 w).j ((I0 w).j ((I0 C).j ((I0 C).j (I0 C))))))).E (y.z Er)).A.a.e (N.z Er)).a.C Z).x.b.b.b.b.a.a.e (X.z Er)).b.C b0).E (y.z Er)).A.x.b.b.b.b.b.b.C Z).x.b.b.b.b.a.e (X.z Er)).b.C b0).E (y.z Er)).A.x.b.b.a.a.e (N.z Er)).a.C Z).x.b.b.a.a.a.e (X.z Er)).b.C b0).E (y.z Er)).A.x.b.b.b.b.b.C Z).x.b.b.a.a.e (X.z Er)).b.C b0).x.b.b.b.a.a.C v.d).a.C v.d).E o).C u.d).l.d u) λa0=>
  ((D.k X).u (I0 a0)).l.d V) λW=>W.u λX a0 _ b0 c0=>open T in r.y (λd0=>have e0:=y.v (V.v d0);have f0:=e0.l;have g0:=(e0.r.t a0).l;s.y (λh0=>(h0.d.r.h (u.v N)).d f0) λh0=>h0.u λi0 j0=>have k0:=i0.l;have l0:=f0.v (x.a (M.t (L.v (u.t j0))));have m0:=f0.t (l0.t (k0.v X));K.y (λo0=>
  J.y (λp0=>((((g0.t (X.a (k0.t (l0.v (f0.v (P.r.t p0)))))).d.k o0).h (M.v x)).h m0).F g0) λp0=>G.y (λq0=>((I0 p0).l.h (P.r.v m0)).d (X.b (k0.t (l0.v (f0.v (P.l.t q0)))))) λq0=>q0.u λr0 s0=>O<|p0.u λt0 u0=>have v0:=o0.v t0;have w0:=((X.v (k0.t (l0.v (f0.v ((x.v (M.t v0.r)).u v0.l).l)))).t r0).l;(((g0.t (w0.t (s0.a u0))).d.i v0.l).l.h r0).F (g0.t w0)) λo0=>
  z.y (λp0=>((p0.d.l.h N).h m0).F g0) λp0=>B.y (λq0=>A.y (λr0=>p0.u λs0 t0=>O<|o0.u λu0 v0=>have w0:=U.u ((X.v (k0.t (l0.v (f0.v (x.a (M.t v0)))))).u u0.l);c0.y (λx0=>b0.y (λy0=>((g0.t ((X.v (k0.t (l0.v (f0.v ((x.a (M.t (L.v s0))).t (t0.a (((e0.r.t a0).r.b r0).v y0))))))).t x0).l).d.l.h w0).F g0) λy0=>
  y0.u λz0=>(((g0.t (x0.b z0)).d.i (x0.a z0)).l.h w0).F g0) λx0=>x0.u λy0 z0=>((g0.t z0).d.l.h (y0.l.v w0)).F g0) λr0=>r0.u λs0=>(((g0.t ((X.v (k0.t (l0.v (f0.v (q0.b s0))))).u (q0.a s0)).l).d.h N).h m0).F g0) λq0=>q0.u λr0 s0=>(((g0.t (X.a (k0.t (l0.v (f0.v s0))))).d.h (r0.l.v N)).h m0).F g0) λd0=>
  d0.u λe0 f0=>D.F (y.t ((y.v (V.v (d0.q I2 (W.i (X.t (((a0.a f0).z (a0.a f0)).u e0)))))).t U))) λS=>S.u λU V=>have W:=y.a V;have X:=S.q I2 (w.i (x.t ((W.z W).u U)));have a0:=m.q I2 ((C.i (k.t ((Q.z Q).u o))).j (o.t ((u.s.z (X.t u).s).u l)));have b0:=(((t.v X).t L).u M).t x;q.y (λc0=>
  (c0.d.l.h (a0.t U)).F (b0.l.t W)) λc0=>r.y (λd0=>(I0 c0).l.s (b0.l.t (b0.r.v d0))) λd0=>c0.u λe0 f0=>have g0:=U.a (a0.v e0);O<|d0.u λh0 i0=>have j0:=((W.t g0).t (f0.a i0)).s;s.y (λk0=>((b0.l.t (W.t (g0.t ((f0.a i0).t (h0.a k0))))).d.l.h (a0.t U)).F (b0.l.t W)) λk0=>
  (I0 k0).l.d (h0.t (((((j0.z j0).u x).t M).u L).t u))) λl=>l.u λm o p q r=>b.y (λs=>have t:=m.v s;have u:=t.l;e.y (λv=>have w:=(o.b v).u t.r;have x:=w.t u;q.y (λy=>r.y (λz=>(z.d.r.i w).r.o y) λz=>z.u λA B C D E=>have F:=x.t (u.v B);have G:=y.v F.r;have J:=G.l;p.y (λK=>
  (A.l.t (F.l.v K)).d.l.f) λK=>K.u λL M N P Q=>have S:=F.l.t (A.l.v L);open T in C.y (λU=>(J.t U).d.l.f) λU=>U.u λV W _ X a0=>have b0:=J.v V;D.y (λc0=>have d0:=M.v (G.r.t c0);have e0:=d0.r.t W;have f0:=e0.l;E.y (λg0=>(g0.d.r.h (A.l.v L)).d d0.l) λg0=>
  N.y (λh0=>have i0:=f0.v h0;(((((((((((((((I1 P).j ((I1 Q).j (I0 U))).A.x.a.C Z).a.e (b0.z Er)).a.e (i0.z Er)).b.C Z).A.A.C Z).e (i0.z Er)).a.C Z).x.a.e (b0.z Er)).a.e (i0.z Er)).a.e (S.z Er)).a.C Z).E W).x.b.a.C Z).l.l.d e0.r) λh0=>g0.u λi0 j0=>
  have k0:=d0.l.v (L.a (A.l.t j0));have l0:=d0.l.t (k0.t (i0.l.v V));Q.y (λm0=>P.y (λo0=>h0.u λp0 q0=>a0.y (λr0=>X.y (λs0=>((f0.t ((V.v (i0.l.t (k0.v (d0.l.v ((L.a (A.l.t (F.l.v p0))).t (q0.a ((e0.r.b o0).v s0))))))).t r0).l).d.l.h b0).F f0) λs0=>
  s0.u λt0=>(((f0.t (r0.b t0)).d.i (r0.a t0)).l.h b0).F f0) λr0=>r0.u λs0 t0=>((f0.t t0).d.l.h (s0.l.v b0)).F f0) λo0=>o0.u λp0=>(((f0.t ((V.v (i0.l.t (k0.v (d0.l.v (m0.b p0))))).u (m0.a p0)).l).d.h S).h l0).F f0) λm0=>m0.u λo0 p0=>(((f0.t (V.a (i0.l.t (k0.v (d0.l.v p0))))).d.h (o0.l.v S)).h l0).F f0) λc0=>
  c0.u λd0 e0=>have f0:=((M.v (G.r.t (c0.q I2 (U.i (V.t (((W.a e0).z (W.a e0)).u d0)))))).u J).t V;(I0 K).l.d (F.l.t (A.l.v (L.t ((Er.z (f0.r.u f0.l).s).u M))))) λy=>y.u λz A=>p.y (λB=>r.y (λC=>((((z.a C).v (z.b C)).t u).u x).l.d.o B) λC=>
  C.u λD E=>((B.v (x.t (u.v E)).l).u D.l).s.d.l.f) λB=>B.u λC D=>have E:=A.a D;r.y (λF=>((z.a F).d.l.h C).F E) λF=>F.u λG J K L M=>have N:=x.t (u.v J);have P:=C.v (G.l.t (N.l.v ((y.q I2 (B.i (C.t ((E.s.z E.s).u z)))).v N.r)));K.y (λQ=>
  (E.t (P.l.t Q)).d.l.o z) λQ=>L.y (λS=>(I0 Q).l.s (P.l.v (P.r.t S))) λS=>Q.u λU V=>O<|S.u λW X=>have a0:=(V.a X).v ((z.a U).v E);M.y (λb0=>((z.a U).t ((V.a X).t (W.a b0))).d.l.o z) λb0=>(I0 b0).l.d (W.t (((a0.z a0).u C).t G.l))) λv=>
  ((I0 v).l.h o).d t.r) λs=>s.u λt u v w x=>open T in d.y (λy=>e.y (λz=>have A:=o.a z;have B:=A.t y;have C:=(o.b z).t u;have D:=C.l;p.y (λE=>((((((((((((((((I1 q).j ((I1 r).j (I0 s))).A.x.a.C Z).a.e (m.z Er)).a.e (B.z Er)).a.e (k.z Er)).a.e (t.z Er)).a.e ((D.v E).z Er)).b.C Z).A.A.C Z).e ((D.v E).z Er)).a.C Z).x.b.b.a.C Z).E u).x.b.a.e (t.z Er)).a.C Z).r.r.r.r.d C.r) λE=>
  E.u λF G J K L=>q.y (λM=>have N:=C.r.a M;x.y (λP=>w.y (λQ=>have S:=G.v ((C.r.b M).v Q);open T in r.y (λU=>v.y (λV=>(((((m.v (((P.v (S.l.v (((F.v ((U.a (N.v V)).t m).l).t A).t y).l)).t k).l.t t).l).u D).s.d.l.h B).h k).h t).F D) λV=>
  V.u λW X a0=>have b0:=S.r.t X;J.y (λc0=>(((y.a (A.v ((m.a W).t (b0.l.v c0)))).s.d.h k).h t).F D) λc0=>a0.y (λd0=>K.y (λe0=>(((((((((I1 L).e ((b0.r.a e0).v d0)).e ((N.t U).z Er)).a.a.e (F.z Er)).a.e ((S.l.t P).z Er)).a.a.e (m.z Er)).a.e (B.z Er)).a.e (k.z Er)).a.C (t.t (D.s.z D.s)).d).r.r.r.r.r.l.f) λe0=>
  c0.u λf0 g0=>O<|e0.u λh0 i0=>((((((U.v (N.v ((d0.v (((((b0.r.v (e0.q I2 (c0.i (f0.t (((g0.a i0).z (g0.a i0)).u h0))))).t b0.l).u (m.a W)).t A).t y).l).t k).l)).t t).l.u D).t f0).l.s.d.h F).k (S.l.t P)).o (D.v f0)) λd0=>d0.u λe0=>have f0:=U.v (N.v e0);(((((D.t (((t.v ((k.v ((y.v (A.v f0.r)).u f0.l).l).t F).l).t S.l).t P).l).d.l.h m).h B).h k).h t).F D) λU=>
  U.u λV W=>(((((D.t (((t.v (((k.v (y.a (A.v W))).u V.l).t F).l).t S.l).t P).l).d.l.h m).h B).h k).h t).F D) λQ=>Q.u λS=>((((((D.t (P.b S)).d.i (P.a S)).l.h m).h B).h k).h t).F D) λP=>P.u λQ S=>(((((D.t S).d.l.h (Q.l.v m)).h B).h k).h t).F D) λM=>
  M.u λN P=>(((I1 b).h m).h B).d (k.t (Er.z (t.t ((Er.z (D.v ((M.q I2 (E.i (F.t (((G.a P).z (G.a P)).u N)))).v C.r))).u u))))) λz=>z.u λA B=>((u.a B).d.h ((y.a A).v k)).o t) λy=>e.y (λz=>have A:=(o.b z).t u;have B:=A.l;have C:=A.r;have D:=o.a z;open T in p.y (λE=>
  have F:=B.v E;q.y (λG=>have J:=C.v G;have K:=J.l;open T in w.y (λL=>have M:=J.r.v L;x.y (λN=>(N.d.r.k F).o M) λN=>N.u λP Q S U=>have V:=E.v (B.t Q);have W:=M.v V.r;have X:=W.l;have a0:=V.l.t (P.l.v m);r.y (λb0=>v.y (λc0=>((m.v (P.l.t (V.l.v ((b0.a (K.v c0)).t m).l))).t D).s.d.l.d D) λc0=>
  c0.u λd0 e0 f0 g0 h0=>have i0:=m.a d0;S.y (λj0=>(X.t j0).d.l.f) λj0=>j0.u λk0 l0=>U.y (λm0=>have o0:=(e0.b (W.r.t m0)).t l0;f0.y (λp0=>have q0:=o0.l.v p0;(((((((((((((((I1 g0).j ((I1 h0).j (I0 j0))).A.x.a.C Z).a.e ((X.v k0).z Er)).a.e (q0.z Er)).b.C Z).A.A.C Z).e (q0.z Er)).a.C Z).x.a.e ((X.v k0).z Er)).a.e (q0.z Er)).a.e ((K.t b0).z Er)).b.C i0.d).E l0).x.b.a.C Z).l.l.d o0.r) λp0=>
  p0.u λq0=>have r0:=b0.v (K.v q0);(((D.v r0.r).d.i r0.l).l.h a0).d D) λm0=>m0.u λo0 p0=>have q0:=((e0.v (W.r.t (m0.q I2 (j0.i (k0.t (((l0.a p0).z (l0.a p0)).u o0)))))).u X).t k0;((I0 c0).l.h (K.t b0)).l.d (V.l.t (P.l.v (m.t ((i0.z ((q0.r.u q0.l).u i0).s).u e0))))) λb0=>
  b0.u λc0 d0=>((D.v d0).d.l.h (c0.l.v a0)).d D) λL=>L.u λM N=>v.y (λP=>have Q:=K.v P;x.y (λS=>have U:=M.v S;have V:=(((U.l.v U.r).u B).t E).l;((((I1 r).e Q).x.e (N.z Er)).a.C (U.l.t (V.z V)).d).r.o m) λS=>S.u λU V=>r.y (λW=>((D.v (m.a (Q.a W))).d.h ((E.a (B.t V)).t (U.l.v m))).d D) λW=>
  ((I0 W).l.h Q).o m) λP=>P.u λQ S=>have U:=m.a Q;have V:=N.a S;have W:=((U.u V).z (U.u V)).u M;have X:=J.r.v (L.q I2 (P.i (m.t W)));have a0:=V.t (U.v D);x.y (λb0=>((D.v (U.t (V.v (M.a b0)))).d.l.h m).d D) λb0=>b0.u λc0 d0 e0 f0 g0=>have h0:=E.v (B.t d0);have i0:=h0.l.t (c0.l.v (m.t W));r.y (λj0=>
  have k0:=(K.v (X.v h0.r)).v j0;f0.y (λl0=>((((I1 e0).e k0.l).C i0.d).h (h0.l.t (c0.l.v m))).s (k0.r.v l0)) λl0=>l0.u λm0=>g0.y (λo0=>((M.v ((((m0.a o0).v (m0.b o0)).u c0.l).t m).l).t D).s.d.l.d a0) λo0=>o0.u λp0 q0=>((D.v (m.a (c0.l.t q0))).d.h (p0.l.v M)).d a0) λj0=>
  (((((I0 b0).j ((I0 j0).j (I0 j0))).E (F.z Er)).A.a.C i0.s.d).x.a.a.C (X.t K).s.d).r.r.F W) λG=>G.u λJ K=>x.y (λL=>w.y (λM=>((((I0 G).l.k C).h M).k L).s F) λM=>M.u λN=>have P:=(E.v (B.t (L.b N))).u (L.a N);have Q:=(K.v P.r).t m;r.y (λS=>
  ((((Q.r.t D).t (D.v (Q.l.v (J.a S)))).l.d.h (P.l.t m)).i Q.r).l.f) λS=>((I0 S).l.h J).d Q.l) λL=>L.u λM N=>have P:=(E.a (B.t N)).t (M.l.v m);r.y (λQ=>((((J.a Q).v (J.b Q)).t D).s.d.l.h P).d D) λQ=>Q.u λS U=>((D.v U).d.l.h (S.l.v P)).d D) λE=>
  E.u λF G J K L=>r.y (λM=>q.y (λN=>have P:=C.a N;have Q:=C.b N;have S:=P.t M;v.y (λU=>have V:=M.v (P.v U);have W:=F.v (V.l.t m).l;w.y (λX=>have a0:=G.v (Q.v X);have b0:=((a0.r.u V.r).t D).u (W.t D);x.y (λc0=>((c0.d.l.l.h m).i W).l.d a0.l) λc0=>
  ((((I0 E).j ((I0 c0).j (I0 c0))).E (G.z Er)).A.x.a.a.C a0.l.s.d).r.d (((b0.l.t a0.l).s.z (b0.r.t a0.l).s).z (B.z B))) λX=>((((I0 X).E (W.t V.r).s).e ((Q.t G).z Er)).a.C Z).r.o (Q.t G)) λU=>U.u λV W X a0 b0=>have c0:=m.a V;w.y (λd0=>have e0:=G.v (Q.v d0);have f0:=(e0.r.t W).l;have g0:=(e0.r.t W).r;open T in x.y (λh0=>
  have i0:=e0.l.t h0;J.y (λj0=>((((((((((((((I1 K).j ((I1 L).j (I0 U))).A.x.a.C Z).a.e (S.z Er)).b.e ((c0.t (f0.v j0)).z Er)).b.C Z).A.A.C Z).a.e (F.z Er)).a.e (i0.z Er)).b.C B.s.d).x.a.C Z).E W).b.a.e (S.z Er)).b.C c0.d).r.l.d g0) λj0=>X.y (λk0=>
  K.y (λl0=>((((((((I1 L).A.e ((g0.a l0).v k0)).e (S.z Er)).a.a.e (F.z Er)).a.e (i0.z Er)).b.C B.s.d).x.a.e (i0.z Er)).b.C B.s.d).r.l.l.o F) λl0=>j0.u λm0 o0=>O<|l0.u λp0 q0=>((((((g0.v (l0.q I2 (j0.i (m0.t (((o0.a q0).z (o0.a q0)).u p0))))).t f0).u c0).t D).s.d.l.h k0).k S).d D) λk0=>
  k0.u λl0=>have m0:=M.v (P.v l0);(((((D.v m0.r).d.i m0.l).l.h F).h i0).l.h m).d D) λh0=>L.y (λi0=>K.y (λj0=>h0.u λk0 l0=>J.y (λm0=>(((D.v (c0.t (f0.v m0))).d.l.h (B.t l0)).h (k0.l.v m)).d D) λm0=>m0.u λo0 p0=>b0.y (λq0=>a0.y (λr0=>
  ((D.v ((m.v (k0.l.t (((B.t l0).a o0).t (p0.a ((g0.b j0).v r0))))).t q0).l).d.l.k S).d D) λr0=>r0.u λs0=>(((D.v (c0.t (q0.b s0))).d.i (q0.a s0)).l.k S).d D) λq0=>q0.u λr0 s0=>((D.v (c0.t s0)).d.l.k (r0.l.v S)).d D) λj0=>j0.u λk0=>((I0 h0).l.h ((e0.l.v (i0.b k0)).u (i0.a k0))).d B) λi0=>
  i0.u λj0 k0=>((I0 h0).l.h (e0.l.v k0)).d (j0.l.v B)) λd0=>d0.u λe0 f0=>have g0:=c0.t (W.a f0);(((G.v (Q.v (d0.q I2 (U.i (m.t ((g0.z g0).u e0)))))).t P).t M).l.d.l.o F) λN=>N.u λP Q=>((G.a Q).d.i (M.a P)).l.o F) λM=>have N:=I0 M;M.u λP Q _ S U=>
  have V:=P.l;have W:=V.v F;have X:=D.v Q;q.y (λa0=>have b0:=C.a a0;have c0:=C.b a0;v.y (λd0=>(N.l.h (b0.v d0)).o m) λd0=>d0.u λe0 f0 g0 h0 i0=>have j0:=m.a e0;open T in w.y (λk0=>have l0:=G.v (c0.v k0);have m0:=l0.l;x.y (λo0=>(((o0.d.l.l.h m).h Q).h W).d m0) λo0=>
  o0.u λp0 q0=>have r0:=B.t q0;have s0:=p0.l.v m;J.y (λt0=>((((m0.v ((F.v (V.t (X.a (D.v (j0.t ((l0.r.t f0).l.v t0)))))).t r0).l).d.h s0).h Q).h W).d m0) λt0=>L.y (λu0=>K.y (λv0=>have w0:=(l0.r.t f0).r.v v0;g0.y (λx0=>((N.l.i ((u0.a (w0.l.v x0)).t b0)).l.h r0).o s0) λx0=>
  t0.u λy0 z0=>O<|x0.u λa1 b1=>h0.y (λc1=>have d1:=((I1 i0).e ((z0.a (w0.r.v c1)).v ((r0.a y0).v s0))).e (Q.z Er);U.y (λe1=>S.y (λf1=>(((d1.b.b.e (f1.z Er)).a.e (e1.z Er)).a.C (b0.s.z b0.s).d).r.r.r.r.d j0) λf1=>f1.u λg1=>have h1:=m0.t ((m0.v ((F.v (V.t (e1.b g1))).u (e1.a g1)).l).u b0);(d1.a.C (V.v (F.t (h1.z h1))).d).r.d j0) λe1=>
  e1.u λf1 g1=>have h1:=m0.t ((m0.v (F.a (V.t g1))).u (b0.t f1.l));(d1.a.C (V.v (F.t (h1.z h1))).d).r.d j0) λc1=>c1.u λd1 e1=>(((m0.v (((F.v (V.t ((X.v (D.v (m.a (p0.l.t ((r0.a y0).t (((z0.v (w0.r.v (c1.q I2 (x0.i (b0.t ((b0.v a1).t (((b1.a e1).z (b1.a e1)).u d1))))))).t w0.l).t u0).l))))).t r0).l)).u p0.l).t m).l).d.h Q).h W).d m0) λv0=>
  v0.u λw0=>((((((m0.v (u0.b w0)).d.i (u0.a w0)).l.h r0).h s0).h Q).h W).d m0) λu0=>u0.u λv0 w0=>(((((m0.v w0).d.l.h (v0.l.v r0)).h s0).h Q).h W).d m0) λk0=>k0.u λl0 m0=>have o0:=j0.t (f0.a m0);have p0:=(G.v (c0.v (k0.q I2 (d0.i (m.t ((o0.z o0).u l0)))))).t b0;have q0:=((c0.t G).t p0).s;(((((((((((((((((((((I0 s).j ((I0 s).j ((I0 s).j ((I0 s).j ((I0 E).j ((I0 E).j (N.j (N.j (N.j (N.j N)))))))))).E (u.z Er)).A.x.b.b.b.a.a.C B.d).x.a.b.a.C (b0.s.z q0).d).E (u.z Er)).A.x.a.a.C B.d).x.b.a.C (b0.s.z q0).d).E (u.z Er)).A.x.a.b.C B.d).x.b.a.C (b0.s.z q0).d).E (u.z Er)).A.x.a.C B.d).x.a.C (b0.s.z q0).d).a.C (G.t p0).s.d).C (G.t p0).s.d).a.e (m.z Er)).a.C Z).C Z).e (m.z Er)).a.C Z).r.l.l.d m) λa0=>
  a0.u λb0 c0=>have d0:=G.a c0;have e0:=a0.q I2 (E.i (F.t ((d0.z d0).u b0)));open T in w.y (λf0=>x.y (λg0=>(g0.d.r.k (B.v (e0.v C))).o f0) λg0=>g0.u λh0 i0 j0 k0 l0=>have m0:=C.v (e0.t (B.t i0));have o0:=f0.v m0.r;v.y (λp0=>(((F.v (V.t ((X.v (D.v (m.a (h0.l.t (m0.l.v p0))))).t m).l)).t D).t X).l.d.o W) λp0=>
  p0.u λq0 r0=>have s0:=m.a q0;j0.y (λt0=>(o0.l.t t0).d.l.f) λt0=>t0.u λu0 v0=>k0.y (λw0=>have x0:=r0.v (o0.r.t w0);l0.y (λy0=>((((X.b (D.v (s0.t (x0.l.t y0)))).u h0.l).t m).l.d.k Q).l.f) λy0=>y0.u λz0 a1=>have b1:=((X.v (D.v (m.a (h0.l.t a1)))).u z0.l).t u0;have c1:=D.t (X.t (Er.z ((((b1.r.u (x0.r.t v0).l).u ((F.v (V.t b1.l)).u (x0.r.t v0).l)).u F).t V)));O<|I3 (g0.i ((m.t (c1.z c1)).z m)) (M.e (b0.t ((F.t (d0.z d0)).v V))).s) λw0=>
  w0.u λx0 y0=>have z0:=((r0.v (o0.r.t (w0.q I2 (t0.i (u0.t (((v0.a y0).z (v0.a y0)).u x0)))))).u o0.l).t u0;(I0 p0).l.d (m0.l.t (h0.l.v (m.t ((s0.z ((z0.r.u z0.l).u s0).s).u r0))))) λf0=>f0.u λg0 h0=>v.y (λi0=>x.y (λj0=>(((F.v (V.t ((X.v (D.v ((m.v (((((g0.a j0).v (g0.b j0)).u B).u e0).t C).l).t i0).l)).t m).l)).t D).t X).l.d.o W) λj0=>
  j0.u λk0 l0=>(((X.v (D.v (((m.v (((i0.v (C.a (e0.t (B.t l0)))).u k0.l).t m).l).t D).t X).l)).u V).t F).l.s.d.o W) λi0=>i0.u λj0 k0=>have l0:=(m.a j0).u (h0.a k0);have m0:=B.v (e0.v (C.t (Er.z (f0.q I2 (i0.i (m.t ((l0.z l0).u g0)))))));x.y (λo0=>
  (((F.v (V.t (X.a (D.v ((m.a j0).t ((h0.a k0).v (g0.a o0))))))).t m).l.d.h Q).o W) λo0=>o0.u λp0 q0=>O<|I3 (y.i (k.t ((t.t (m0.z m0)).z t))) (o0.e (g0.t (((m.t (l0.z l0)).v p0.l).u (C.a (e0.t (B.t q0)))))).s) λz=>z.u λA B=>have C:=((o.v (z.q I2 (s.i (t.t (((u.a B).z (u.a B)).u A))))).t m).r;q.y (λD=>
  r.y (λE=>(E.d.r.i C).r.o D) λE=>E.u λF G J K L=>have M:=(C.t G).l;have N:=D.v (C.t G).r;p.y (λP=>(F.l.t (M.v P)).d.l.f) λP=>P.u λQ S U V W=>have X:=M.t (F.l.v Q);open T in J.y (λa0=>(N.l.t a0).d.l.f) λa0=>a0.u λb0 c0 _ d0 e0=>have f0:=N.l.v b0;K.y (λg0=>
  have h0:=S.v (N.r.t g0);have i0:=h0.r.t c0;have j0:=i0.l;L.y (λk0=>(k0.d.r.h (F.l.v Q)).d h0.l) λk0=>U.y (λl0=>have m0:=j0.v l0;(((((((((((((((I1 V).j ((I1 W).j (I0 a0))).A.x.a.C Z).a.e (f0.z Er)).a.e (m0.z Er)).b.C Z).A.A.C Z).e (m0.z Er)).a.C Z).x.a.e (f0.z Er)).a.e (m0.z Er)).a.e (X.z Er)).a.C Z).E c0).x.b.a.C Z).l.l.d i0.r) λl0=>
  k0.u λm0 o0=>have p0:=h0.l.v (Q.a (F.l.t o0));have q0:=h0.l.t (p0.t (m0.l.v b0));W.y (λr0=>V.y (λs0=>l0.u λt0 u0=>e0.y (λv0=>d0.y (λw0=>((j0.t ((b0.v (m0.l.t (p0.v (h0.l.v ((Q.a (F.l.t (M.v t0))).t (u0.a ((i0.r.b s0).v w0))))))).t v0).l).d.l.h f0).F j0) λw0=>
  w0.u λx0=>(((j0.t (v0.b x0)).d.i (v0.a x0)).l.h f0).F j0) λv0=>v0.u λw0 x0=>((j0.t x0).d.l.h (w0.l.v f0)).F j0) λs0=>s0.u λt0=>(((j0.t ((b0.v (m0.l.t (p0.v (h0.l.v (r0.b t0))))).u (r0.a t0)).l).d.h X).h q0).F j0) λr0=>r0.u λs0 t0=>
  (((j0.t (b0.a (m0.l.t (p0.v (h0.l.v t0))))).d.h (s0.l.v X)).h q0).F j0) λg0=>g0.u λh0 i0=>have j0:=((S.v (N.r.t (g0.q I2 (a0.i (b0.t (((c0.a i0).z (c0.a i0)).u h0)))))).u N.l).t b0;(I0 P).l.d (M.t (F.l.v (Q.t ((Er.z (j0.r.u j0.l).s).u S))))) λD=>
  D.u λE F=>p.y (λG=>r.y (λJ=>(((E.a J).v (E.b J)).u C).l.d.o G) λJ=>J.u λK L=>((G.v (C.t L).l).u K.l).s.d.l.f) λG=>G.u λJ K=>have L:=F.a K;r.y (λM=>((E.a M).d.l.h J).F L) λM=>M.u λN P Q S U=>have V:=J.v (N.l.t ((C.t P).l.v ((D.q I2 (G.i (J.t ((L.s.z L.s).u E)))).v (C.t P).r)));Q.y (λW=>
  (L.t (V.l.t W)).d.l.o E) λW=>S.y (λX=>(I0 W).l.s (V.l.v (V.r.t X))) λX=>W.u λa0 b0=>O<|X.u λc0 d0=>have e0:=(b0.a d0).v ((E.a a0).v L);U.y (λf0=>((E.a a0).t ((b0.a d0).t (c0.a f0))).d.l.o E) λf0=>(I0 f0).l.d (c0.t (((e0.z e0).u J).t N.l))) λk=>
  k.u λl m o p q=>have r:=l.b m;p.y (λs=>q.y (λt=>(t.d.r.k r).o s) λt=>t.u λu v w x y=>have z:=r.a v;have A:=s.v (r.b v);o.y (λB=>(u.l.t (z.v B)).d.l.f) λB=>B.u λC D E F G=>have J:=z.t (u.l.v C);open T in w.y (λK=>(A.l.t K).d.l.f) λK=>
  K.u λL M _ N P=>have Q:=A.l.v L;x.y (λS=>have U:=D.v (A.r.t S);have V:=U.r.t M;have W:=V.l;y.y (λX=>(X.d.r.h (u.l.v C)).d U.l) λX=>E.y (λa0=>have b0:=W.v a0;(((((((((((((((I1 F).j ((I1 G).j (I0 K))).A.x.a.C Z).a.e (Q.z Er)).a.e (b0.z Er)).b.C Z).A.A.C Z).e (b0.z Er)).a.C Z).x.a.e (Q.z Er)).a.e (b0.z Er)).a.e (J.z Er)).a.C Z).E M).x.b.a.C Z).l.l.d V.r) λa0=>
  X.u λb0 c0=>have d0:=U.l.v (C.a (u.l.t c0));have e0:=U.l.t (d0.t (b0.l.v L));G.y (λf0=>F.y (λg0=>a0.u λh0 i0=>P.y (λj0=>N.y (λk0=>((W.t ((L.v (b0.l.t (d0.v (U.l.v ((C.a (u.l.t (z.v h0))).t (i0.a ((V.r.b g0).v k0))))))).t j0).l).d.l.h Q).F W) λk0=>
  k0.u λl0=>(((W.t (j0.b l0)).d.i (j0.a l0)).l.h Q).F W) λj0=>j0.u λk0 l0=>((W.t l0).d.l.h (k0.l.v Q)).F W) λg0=>g0.u λh0=>(((W.t ((L.v (b0.l.t (d0.v (U.l.v (f0.b h0))))).u (f0.a h0)).l).d.h J).h e0).F W) λf0=>f0.u λg0 h0=>(((W.t (L.a (b0.l.t (d0.v (U.l.v h0))))).d.h (g0.l.v J)).h e0).F W) λS=>
  S.u λU V=>have W:=((D.v (A.r.t (S.q I2 (K.i (L.t (((M.a V).z (M.a V)).u U)))))).u A.l).t L;(I0 B).l.d (z.t (u.l.v (C.t ((Er.z (W.r.u W.l).s).u D))))) λs=>s.u λt u=>o.y (λv=>q.y (λw=>(((t.a w).v (t.b w)).t r).l.d.o v) λw=>w.u λx y=>
  ((v.v (r.a y)).u x.l).s.d.l.f) λv=>v.u λw x=>have y:=u.a x;q.y (λz=>((t.a z).d.l.h w).F y) λz=>z.u λA B C D E=>have F:=w.v (A.l.t ((r.a B).v ((s.q I2 (v.i (w.t ((y.s.z y.s).u t)))).v (r.b B))));C.y (λG=>(y.t (F.l.t G)).d.l.o t) λG=>
  D.y (λJ=>(I0 G).l.s (F.l.v (F.r.t J))) λJ=>G.u λK L=>O<|J.u λM N=>have P:=(L.a N).v ((t.a K).v y);E.y (λQ=>((t.a K).t ((L.a N).t (M.a Q))).d.l.o t) λQ=>(I0 Q).l.d (M.t (((P.z P).u w).t A.l))) λj=>j.u λk l m o p=>have q:=k.b l;o.y (λr=>
  p.y (λs=>(s.d.r.k q).o r) λs=>s.u λt u v w x=>have y:=q.a u;have z:=r.v (q.b u);m.y (λA=>(t.l.t (y.v A)).d.l.f) λA=>A.u λB C D E F=>have G:=y.t (t.l.v B);open T in v.y (λJ=>(z.l.t J).d.l.f) λJ=>J.u λK L _ M N=>have P:=z.l.v K;w.y (λQ=>
  have S:=C.v (z.r.t Q);have U:=S.r.t L;have V:=U.l;x.y (λW=>(W.d.r.h (t.l.v B)).d S.l) λW=>D.y (λX=>have a0:=V.v X;(((((((((((((((I1 E).j ((I1 F).j (I0 J))).A.x.a.C Z).a.e (P.z Er)).a.e (a0.z Er)).b.C Z).A.A.C Z).e (a0.z Er)).a.C Z).x.a.e (P.z Er)).a.e (a0.z Er)).a.e (G.z Er)).a.C Z).E L).x.b.a.C Z).l.l.d U.r) λX=>
  W.u λa0 b0=>have c0:=S.l.v (B.a (t.l.t b0));have d0:=S.l.t (c0.t (a0.l.v K));F.y (λe0=>E.y (λf0=>X.u λg0 h0=>N.y (λi0=>M.y (λj0=>((V.t ((K.v (a0.l.t (c0.v (S.l.v ((B.a (t.l.t (y.v g0))).t (h0.a ((U.r.b f0).v j0))))))).t i0).l).d.l.h P).F V) λj0=>
  j0.u λk0=>(((V.t (i0.b k0)).d.i (i0.a k0)).l.h P).F V) λi0=>i0.u λj0 k0=>((V.t k0).d.l.h (j0.l.v P)).F V) λf0=>f0.u λg0=>(((V.t ((K.v (a0.l.t (c0.v (S.l.v (e0.b g0))))).u (e0.a g0)).l).d.h G).h d0).F V) λe0=>e0.u λf0 g0=>(((V.t (K.a (a0.l.t (c0.v (S.l.v g0))))).d.h (f0.l.v G)).h d0).F V) λQ=>
  Q.u λS U=>have V:=((C.v (z.r.t (Q.q I2 (J.i (K.t (((L.a U).z (L.a U)).u S)))))).u z.l).t K;(I0 A).l.d (y.t (t.l.v (B.t ((Er.z (V.r.u V.l).s).u C))))) λr=>r.u λs t=>m.y (λu=>p.y (λv=>(((s.a v).v (s.b v)).t q).l.d.o u) λv=>v.u λw x=>
  ((u.v (q.a x)).u w.l).s.d.l.f) λu=>u.u λv w=>have x:=t.a w;p.y (λy=>((s.a y).d.l.h v).F x) λy=>y.u λz A B C D=>have E:=v.v (z.l.t ((q.a A).v ((r.q I2 (u.i (v.t ((x.s.z x.s).u s)))).v (q.b A))));B.y (λF=>(x.t (E.l.t F)).d.l.o s) λF=>
  C.y (λG=>(I0 F).l.s (E.l.v (E.r.t G))) λG=>F.u λJ K=>O<|G.u λL M=>have N:=(K.a M).v ((s.a J).v x);D.y (λP=>((s.a J).t ((K.a M).t (L.a P))).d.l.o s) λP=>(I0 P).l.d (L.t (((N.z N).u v).t z.l))
theorem Y{a b o x y z u v}(n:Nat):A n True (g 2) (g 2) a→A n True a (g 0) b→A n True b (g 3) o→A n True (g 4) (g 4) x→A n True x (g 1) y→A n True y (g 3) z→A n True o z u→A n True (g 1) u v→E (g 0) v→C:=λ_ _ _ _ _ _ _ a b=>
  a.y (λc=>(b.t c).x rfl) λc=>c.u λd=>O<|d.x rfl
noncomputable instance magma:Magma G:=⟨op⟩
theorem goal:Goal:=⟨G,magma,λx0 x1 x2=>ext (We (Wp (λn=>(all n).2.2.1) _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wa _ _ (Wi M0)))))))))),λh=>(We (Wa (gen 1) (op (op (op (op (gen 2) (gen 2)) (gen 0)) (gen 3)) (op (op (op (gen 4) (gen 4)) (gen 1)) (gen 3))) (Wa (op (op (op (gen 2) (gen 2)) (gen 0)) (gen 3)) (op (op (op (gen 4) (gen 4)) (gen 1)) (gen 3)) (Wa (op (op (gen 4) (gen 4)) (gen 1)) (gen 3) (Wa (op (gen 4) (gen 4)) (gen 1) (Wa (gen 4) (gen 4) (Wa (op (op (gen 2) (gen 2)) (gen 0)) (gen 3) (Wa (op (gen 2) (gen 2)) (gen 0) (Wa (gen 2) (gen 2) (Wi Y))))))))):E _ _→C) (val (h (gen 0) (gen 1) (gen 2) (gen 3) (gen 4)))⟩
end submission
theorem submission:Goal:=submission.goal

-- To list the axioms that this rests on, add: #print axioms submission
