/- Carrier: trees built from the constants g0, g1, … by pairs ⟨a,b⟩. a · b is ⟨a,b⟩ unless a rule gives a hit. In a premise, a · b ⇒ h is a hit, and a · b ⇝ h is a hit or h = ⟨a,b⟩.
  u · ⟨y,r⟩ → y  if y · v ⇝ r, w · z ⇝ u, x · y ⇝ z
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
section
open Rules
variable [Rules]
def A.D{n a b o}:A n False a b o→R (A n.pred) a b o:=n.casesOn False.elim λ_=>A.d
def Wh{k q a b o}{P:Nat→Prop}(l:A k q a b o)(h:W λn=>A n q a b o→P n):W P:=h.elim λj h=>⟨j.add k,λn e=>h n (le_of_add_right_le e) (l.le (le_of_add_left_le e))⟩
def w (n c l:Nat):=16^n*c+l
def B (N k j l:Nat):=k+(j+l)<N
def Bc(x j l:Nat):x+j+l=j+(x+l):=(Nat.add_assoc ..).trans (Nat.add_left_comm ..)
def Bl{N k j l:Nat}(h:k+(j+l)<N){x}(e:x=j+l):k+x<N:=e ▸ h
def Bs{N l:Nat}(h:l<N):B N 0 0 l:=Nat.lt_of_le_of_lt (Nat.le_of_eq ((Nat.zero_add _).trans (Nat.zero_add l))) h
def Be{l}:B (succ l) 0 0 l:=Bs le.refl
def B.z{k j l}{P:Prop}(h:B zero k j l):P:=absurd h (not_lt_zero _)
def B.s{N k j n c l}(h:B N k j (w n c l)):B N k (w n c j) l:=Bl h (Bc ..)
def B.r{N k j n c l}(h:B N k (w n c j) l):B N k j (w n c l):=Bl h (Bc ..).symm
def B.t{N k j n c l}(h:B N k j (w n (succ c) l)):B N (w n 1 k) j (w n c l):=Nat.lt_of_le_of_lt (Nat.le_of_eq (Bc (16^n*1) k _)) (Bl h ((Nat.add_left_comm ..).trans (congrArg (j+·) ((Bc ..).symm.trans (congrArg (·+l) (Nat.mul_add (16^n) c 1).symm)))))
def B.o{N k j n l q a b o}:B N k j (w n 1 l)→A n q a b o→B N k j (w n.pred 16 l):=n.casesOn (λ_=>False.elim) λn h _=>Eq.subst (motive:=λx=>k+(j+(x+l))<N) (Nat.mul_one (16^n*16)) h
def B.f{N k j l}(h:B N k j l):B N 0 0 k:=Bs (Nat.lt_of_le_of_lt (le_add_right ..) h)
def B.d{N k j n c l}(h:B (succ N) k j (w n (succ c) l)):B N 0 0 k:=Bs (Nat.lt_of_lt_of_le (Nat.lt_add_of_pos_right (Nat.add_pos_right j (Nat.add_pos_left (Nat.mul_pos (Nat.pow_pos (succ_pos 15)) (succ_pos c)) l))) (le_of_lt_succ h))
attribute [irreducible] w B
end
abbrev C0(K:Rel)(a b o:T):=∀{x y z u v},E b (p o v)→K True o u v→K True z y a→K True x o y→C
noncomputable instance rules:Rules:=⟨λK a b o=>C0 K a b o→C⟩
def A.e(h:A H I L S Y)(e:E Y J):A H I L S J:=e.rec h
variable{a b o x y z u:T}{n:Nat}
def R0:A n True b z u→A n True x o y→A n True a b o→F (A n) y (p b u) b:=λa b c _ Y I=>I Er (Y a) (Y b) (Y c)
theorem L0{a b o x y z u v n0 n1 n2}:A n0 True a b o→A n1 True x o y→A n2 True b z u→P y (p b u) v→E v b:=λh2 h1 h0 h=>We<|Wh h0<|Wh h1<|Wh h2<|Wi λ_ h2 h1 h0=>h.v (R0 h0 h1 h2)
theorem L2{a b o x n0 n1}:A n0 C a b o→A n1 C a b x→E o x:=λa b=>Eb λc=>a.D λd=>O<|b.D λe=>O<|c (d.a e)
def S29 (N):=∀⦃a b o x n0⦄,B N 0 0 (w n0 1 0)→A n0 C (p a b) (p b o) x→C
def S35 (N):=∀⦃a b o x y n0 n1⦄,B N 0 0 (w n0 1 (w n1 1 0))→A n0 True a b (p o x)→A n1 True y x b→C
def Z2 (N):=(S29 N∧S35 N)
theorem K29{N}(I:Z2 N):S29 (succ N):=λ_ _ _ _ _ H=>λa=>a.D λb _ c d=>I.2 (H.o a).t.t.d c (d.j b.l.s)
theorem K35{N}(I:Z2 N):S35 (succ N):=λ_ _ _ _ _ _ _ H=>λa b=>a.y (λc=>b.y (λd=>d.d.r.d c.r) λd=>d.D λe=>(c.r.v e).d.l.f) λc=>c.D λd e=>b.y (λf=>e.y (λg=>((d.b f).v g).d.l.r.f) λg=>g.u λh=>O<|I.1 (H.o a).t.d (g.j (h.t ((d.b f).z Er)))) λf=>
  f.D λg=>(g.d.l.h d).r.f
theorem X2 (N:Nat):Z2 N:=N.rec (⟨λ_ _ _ _ _=>B.z,λ_ _ _ _ _ _ _=>B.z⟩) λ_ I=>⟨K29 I,K35 I⟩
theorem L29{a b o x n0}:A n0 C (p a b) (p b o) x→C:=(X2 _).1 Be
def S37 (N):=∀⦃a b o x y z u n0 n1⦄,B N 0 0 (w n0 1 (w n1 1 0))→A n0 True a b (p o (p x y))→A n1 True z u b→Le y u
def Z3 (N):=S37 N
theorem K37{N}(I:Z3 N):S37 (succ N):=λ_ _ _ _ _ _ _ _ _ H=>λa b=>Zl λc=>a.y (λd=>b.y (λe=>c.F (d.r.t e).r) λe=>e.D λf=>((c.h f).i d.r).r.f) λd=>d.D λe f=>b.y (λg=>f.y (λh=>(c.h ((e.b g).v h)).r.r.f) λh=>h.u λ_ _ i j=>((c.i (e.b g)).u (I (H.o a).t.t.d i j)).f) λg=>
  g.D λh=>((c.h h).h e).r.r.f
theorem X3 (N:Nat):Z3 N:=N.rec (λ_ _ _ _ _ _ _ _ _=>B.z) λ_ I=>K37 I
theorem L37{a b o x y z u n0 n1}:A n0 True a b (p o (p x y))→A n1 True z u b→Le y u:=(X3 _) Be
theorem L30{a b o x n0}:A n0 C (p a (p b o)) o x→C:=λa=>a.D λb _ c d=>(L37 c d).o b
theorem L20{a b o x y n0 n1}:A n0 C (p a b) o x→A n1 True y o b→C:=λa b=>b.y (λc=>L30 (a.i (Er.z c))) λc=>c.D λd=>O<|L29 (a.j d)
def S24 (N):=∀⦃a b n0⦄,B N 0 0 (w n0 1 0)→A n0 C a b a→C
def S40 (N):=∀⦃a b o n0⦄,B N 0 0 (w n0 1 0)→A n0 True a (p b o) o→C
def S39 (N):=∀⦃a b o x n0 n1⦄,B N 0 0 (w n0 1 (w n1 1 0))→A n0 True a b o→A n1 True x o b→C
def Z6 (N):=(S24 N∧(S40 N∧S39 N))
theorem K24{N}(I:Z6 N):S24 (succ N):=λ_ _ _ H=>λa=>a.D λ_ _ b c=>I.2.2 (H.o a).t.t.d b c
theorem K40{N}(I:Z6 N):S40 (succ N):=λ_ _ _ _ H=>λa=>a.y (λb=>b.d.r.r.f) λb=>b.D λc d=>d.y (λe=>(c.l.t (c.r.t e)).d.l.F c.l) λe=>I.1 (H.o a).t.d (e.e c.r.s)
theorem K39{N}(I:Z6 N):S39 (succ N):=λ_ _ _ _ _ _ H=>λa b=>a.y (λc=>I.2.1 H.s.t.r.d (b.j c)) λc=>c.D λd=>b.y (λe=>I.2.1 H.t.s.d ((c.j d).e (d.b e).s).s) λe=>e.D λf=>f.d.l.o d
theorem X6 (N:Nat):Z6 N:=N.rec (⟨λ_ _ _=>B.z,⟨λ_ _ _ _=>B.z,λ_ _ _ _ _ _=>B.z⟩⟩) λ_ I=>⟨K24 I,⟨K40 I,K39 I⟩⟩
theorem L24{a b n0}:A n0 C a b a→C:=(X6 _).1 Be
def S1 (N):=∀⦃a b o x y z u v s n0 n1 n2 n3⦄,B N 0 0 (w n0 1 (w n1 1 (w n2 1 (w n3 1 0))))→A n0 True o a x→A n1 True b x y→A n2 True a z u→A n3 True a u v→P y v s→E a s
def Z7 (N):=S1 N
theorem K1{N}(I:Z7 N):S1 (succ N):=λ_ _ _ _ _ _ _ _ _ _ _ _ _ H=>λa b c d e=>Eb λf=>d.y (λg=>f (L0 a b c (e.j g)).s) λg=>g.D λh=>c.y (λi=>L24 (g.e (h.a i))) λi=>i.D λ_ _ j k=>j.y (λl=>L20 (g.i l) k) λl=>l.u λm o=>k.y (λp=>f (I (H.s.s.s.t.r.o c).t.r.t.r.t.s.s.d a b o (g.j (m.b p).s).s e)) λp=>
  p.u λq=>O<|f (L0 a b o (e.j ((h.a q).t m))).s
theorem X7 (N:Nat):Z7 N:=N.rec (λ_ _ _ _ _ _ _ _ _ _ _ _ _=>B.z) λ_ I=>K1 I
theorem L1{a b o x y z u v s n0 n1 n2 n3}:A n0 True o a x→A n1 True b x y→A n2 True a z u→A n3 True a u v→P y v s→E a s:=(X7 _) Be
theorem all (n:Nat):U n:=λ_ _ _ _=>L2
theorem M0{a b o x y z u v s}(n:Nat):A n True o a x→A n True b x y→A n True a z u→A n True a u v→P y v s→E a s:=L1
theorem Y(n:Nat):E (g 0) (g 1)→C:=λa=>a.x rfl
noncomputable instance magma:Magma G:=⟨op⟩
abbrev StrongEquationLHS (G:Type) [Magma G]:=∀ x y z w:G,x = (y ◇ (z ◇ x)) ◇ (x ◇ (x ◇ w))
abbrev StrongGoal:=∃(G:Type)(_:Magma G),StrongEquationLHS G∧¬EquationRHS G
theorem goal:StrongGoal:=⟨G,magma,λ_ _ _ _=>ext (We (Wp (λn=>(all n)) _ _<|Wa _ _<|Wa _ _<|Wa _ _<|Wa _ _<|Wi M0)),λh=>(We (Wi Y):E _ _→C) (val (h (gen 0) (gen 1)))⟩
theorem special:Goal:=goal.imp λ_=>Exists.imp λ_=>And.imp_left λh x y z=>h (x) (y) (z) (y)
end submission
theorem submission:Goal:=submission.special
