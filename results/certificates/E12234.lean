import JudgeProblem
set_option maxRecDepth 9999
namespace submission
noncomputable section
abbrev Tr:=True
inductive T|g (i:Nat)|c (i:Nat) (a b:T)
def cg:=@congrArg
open Nat renaming succ->sc,zero->ze,lt->nl,le->ne,lt_add_of_pos_right->pr,lt_add_of_pos_left->pl,le_add_right->ar,lt_of_le_of_lt->ly,le_trans->lx,le_of_eq->lq
open T Nat
set_option autoImplicit true
abbrev C:=False
abbrev p:=c ze
def E(a b:T):=a=b
def Er:E H H:=rfl
def Eb:(¬E H I->C)->E H I:=Classical.byContradiction
def E.s:E H I->E I H:=Eq.symm
def E.t:E H I->E I L->E H L:=Eq.trans
def E.u(e:E H I)(f:E L I):E H L:=Eq.trans e f.symm
def E.v(e:E I H):E I L->E H L:=Eq.trans e.symm
def E.l(e:E (c H L S) (c I Y J)):E L Y:=T.noConfusion e λ_ e _=>e
def E.r(e:E (c H L S) (c I Y J)):E S J:=T.noConfusion e λ_ _=>id
def E.z(e:E I S):E L Y->E (c H I L) (c H S Y):=congr (cg _ e)
def E.a(e:E Y (c H L S))(f:E Y (c I J M)):=(e.v f).l
def E.b(e:E Y (c H L S))(f:E Y (c I J M)):=(e.v f).r
def tag:T->Nat:=T.rec (λi=>sc (i.add i)) λi _ _ _ _=>i.add i
def E.x(e:E H I):(tag H).beq (tag I)=false->C:=(ne_of_beq_eq_false · (cg tag e))
def O{r}:C->r:=False.elim
abbrev Rel:=Prop->T->T->T->Prop
def W(P:Nat->Prop):=∃k,∀n,ne k n->P n
def m:T->Nat:=T.rec (λ_=>1) λ_ _ _=>Nat.add
def m0(a):0<m a:=a.rec (λ_=>le.refl) λ_ _ _ h _=>le_add_right_of_le h
def ml:m I<m (c H I L):=pr (m0 L)
def mr:m L<m (c H I L):=pl (m0 I)
def D(k:Nat)(a b:T):=ne ((m a).add k) (m b)
abbrev Le:=D ze
abbrev Lt:=D ze.succ
def Z:D ze H H:=le.refl
def dn(h:D H I S)(l:m L<m I):D H.succ L S:=lx (Nat.add_lt_add_right l H) h
def D.l(h:D H (c I L S) Y):D H.succ L Y:=dn h ml
def D.r(h:D H (c I L S) Y):D H.succ S Y:=dn h mr
def D.v:D H I L->D ze I L:=le_of_add_right_le
def Zl(h:D ze.succ I H->C):D ze H I:=Nat.le_of_not_lt h
def Zt(h:D ze I H->C):D ze.succ H I:=Nat.lt_of_not_le h
def E.d(e:E H I):D ze I H:=lq (cg m e.symm)
def D.e(h:D H I S)(e:E I L):D H L S:=e.rec h
def D.i(h:D H I S)(e:E L I):D H L S:=e.symm.rec h
def D.t(h:D H L Y)(l:D (sc I) S L):D H.succ S Y:=dn h (ly (ar _ I) l)
def D.u(h:D H I S)(l:D ze L I):D H L S:=lx (Nat.add_le_add_right l H) h
def D.w(h:D (sc H) I L):D ze.succ I L:=ly (ar _ H) h
def D.f{r}(h:D (sc H) I I):r:=O (Nat.not_lt.2 (ar _ H) h)
def D.h(h:D H J Y)(e:E J (c I L S)):=(h.e e).l
def D.k(h:D H J Y)(e:E J (c I L S)):=(h.e e).r
def D.o{r}(h:D H Y S)(e:E Y (c I S L)):r:=(h.h e).f
def D.s{r}(h:D H Y S)(e:E Y (c I L S)):r:=(h.k e).f
def D.d{r}(h:D (sc H) L I)(e:E L I):r:=(h.e e).f
def D.F{r}(h:D (sc H) L I)(e:E I L):r:=(h.i e).f
def w(a):=Nat.pow 2 (m a)
def rk:T->Nat:=T.rec (λ_=>ze) λ_ a b _ _=>(w a).add (w b)
def Q(x y a b):=nl (rk (p x y)) (rk (p a b))
def w0(a):nl ze (w a):=Nat.two_pow_pos _
def w1:ne H I->(Nat.pow 2 H).le (Nat.pow 2 I):=Nat.pow_le_pow_right Nat.two_pos
def w2(h:nl (m H) (m L))(l:nl (m I) (m L)):((w H).add (w I)).le (w L):=Nat.le_of_mul_le_mul_right (lx (lq (Nat.add_mul ..)) (lx (Nat.add_le_add (w1 h) (w1 l)) (lq (Nat.mul_two _).symm))) Nat.two_pos
def w3(a):(rk a).le (w a):=a.rec (λ_=>Nat.zero_le _) λ_ _ _ _ _=>w2 ml mr
def D.q(h:Lt H S)(l:Lt I S):Q H I L S:=ly (w2 h l) (pl (w0 L))
section
class Rules where R:Rel->T->T->T->Prop
open Rules
variable [Rules]
def V:T->Prop×(T->Prop):=(measure rk).wf.fix λt=>T.casesOn (motive:=λt=>(∀s,nl (rk s) (rk t)->Prop×(T->Prop))->Prop×(T->Prop)) t (λ_ _=>(Tr,λ_=>C)) λi a b v=>let f o:=∀K:Rel,(∀q x y h (l:Q x y a b),(v _ l).2 h\/q/\E h (p x y)/\(v _ l).1->K q x y h)->R K a b o;let n:=(v a (ly (w3 a) (pr (w0 b)))).1/\ (v b (ly (w3 b) (pl (w0 a)))).1;(n/\(i=ze->∀o,¬f o),λo=>n/\f o)
def N(t):=(V t).1
def X(q:Prop)(a b o):=(V (p a b)).2 o\/q/\E o (p a b)/\N (p a b)
def F(a b o):=∀K:Rel,(∀⦃q x y h⦄,Q x y a b->X q x y h->K q x y h)->R K a b o
def Vc(i a b):V (c i a b)=((N a/\N b)/\(i=ze->∀o,¬F a b o),λo=>(N a/\N b)/\F a b o):=WellFounded.fix_eq ..
def Ng:N (g H):=Eq.mpr (cg Prod.fst (WellFounded.fix_eq ..)) trivial
attribute [irreducible] V
def Nc:N (c H I L)↔(N I/\N L)/\(H=ze->∀o,¬F I L o):=.of_eq (cg Prod.fst (Vc H I L))
def Vh:(V (p H I)).2 L↔(N H/\N I)/\F H I L:=.of_eq (cg (·.2 L) (Vc ze H I))
def N.l(h:N (c H I L)):N I:=(Nc.1 h).1.1
def N.r(h:N (c H I L)):N L:=(Nc.1 h).1.2
def N.e(h:N H)(e:E H I):N I:=e.rec h
def N.k{r}(h:N (p H I))(f:F H I L):r:=O ((Nc.1 h).2 rfl L f)
def X.n(h:X H I L S):N I/\N L:=h.elim (λh=>(Vh.1 h).1) λh=>(Nc.1 h.2.2).1
def A(n q a b o):=nl (rk (p a b)) n/\X q a b o/\N o
def A.o(h:A H I L S Y):N Y:=h.2.2
def A.a(h:A H I L S Y):N L:=h.2.1.n.1
def A.b(h:A H I L S Y):N S:=h.2.1.n.2
class Closed:Prop where closed{n a b o}:R (A n) a b o->N a->N b->N o
variable [Closed]
def Xo(n:Nat):∀q a b o,nl (rk (p a b)) n->X q a b o->N o:=n.rec (λ_ _ _ _ l=>(Nat.not_lt_zero _ l).elim) λ_ i _ _ _ _ l h=>h.elim (λh=>(Vh.1 h).1.elim (Closed.closed ((Vh.1 h).2 _ λ_ _ _ _ r s=>let l:=Nat.lt_of_lt_of_le r (le_of_lt_succ l);⟨l,s,i _ _ _ _ l s⟩))) λh=>Eq.subst h.2.1.symm h.2.2
def X.a(h:X I L S Y)(l:nl (rk (p L S)) H):A H I L S Y:=⟨l,h,Xo _ _ _ _ _ l h⟩
def A.f(h:A H C I L S):F I L S:=(Vh.1 (h.2.1.resolve_right And.left)).2
def A.d(h:A (sc H) C I L S):R (A H) I L S:=h.f _ λ_ _ _ _ r s=>s.a (Nat.lt_of_lt_of_le r (le_of_lt_succ h.1))
def A.w(h:A H I L S Y):A (sc H) I L S Y:=⟨le.step h.1,h.2⟩
def A.y{r}(h:A H I L S Y)(x:E Y (p L S)->C)(y:A H C L S Y->C):r:=O<|h.2.1.elim (λv=>y ⟨h.1,.inl v,h.o⟩) λv=>x v.2.1
def A.s(h:A H C I L S):A H Tr I L S:=⟨h.1,h.2.1.imp_right (·.1.elim),h.o⟩
def A.m(h:A H I L S Y)(l:N (p L S)):E Y (p L S):=Eb λe=>h.y e λh=>l.k h.f
def U(n):=∀⦃a b o x⦄,A n C a b o->A n C a b x->E o x
def A.v(h:A H I L S Y)(u:U H)(f:F L S J):E Y J:=Eb λe=>h.y (λe=>(h.o.e e).k f) λl=>e (u l (X.a (.inl (Vh.2 ⟨h.2.1.n,f⟩)) h.1))
def A.q(h:A H L Y J M)(u:U H)(l:A I S Y J K):E M K:=Eb λe=>l.y (λv=>e (Eq.trans (h.m (l.o.e v)) v.symm)) λl=>e (h.v u l.f)
def A.z(h:A ze H I L S):C:=Nat.not_lt_zero _ h.1
def total(x:N H)(y:N I):∃o,X Tr H I o:=(Classical.em (∃o,F H I o)).elim (λh=>h.imp λ_ f=>.inl (Vh.2 ⟨⟨x,y⟩,f⟩)) λh=>⟨_,.inr ⟨trivial,rfl,Nc.2 ⟨⟨x,y⟩,λ_ o f=>h ⟨o,f⟩⟩⟩⟩
def G:={t//N t}
def op(a b:G):G:=⟨_,Xo _ _ _ _ _ le.refl (total a.2 b.2).choose_spec⟩
def atom(a b:G):∃k,∀n,ne k n->A n Tr a.1 b.1 (op a b).1:=⟨_,λ_=>(total a.2 b.2).choose_spec.a⟩
def gen(i:Nat):G:=⟨g i,Ng⟩
def ext{a b:G}:E a.1 b.1->a=b:=Subtype.ext
def A.u(h:A H C I L S):R (A H) I L S:=h.w.d
def A.i(h:A H I L S Y)(e:E L J):A H I J S Y:=e.rec h
def A.j(h:A H I L S Y)(e:E S J):A H I L J Y:=e.rec h
abbrev Ag n(K:Rel->T->T->T->Prop):=∀{a b o x},A (sc n) C a b o->A (sc n) C a b x->¬E o x->K (A n) a b o
attribute [irreducible] op
def Wa{P:Nat->Prop}(a b:G)(h:W λn=>A n Tr a.1 b.1 (op a b).1->P n):W P:=h.elim λj h=>(atom a b).elim λk l=>⟨j.add k,λn e=>h n (le_of_add_right_le e) (l n (le_of_add_left_le e))⟩
def Wi{P:Nat->Prop}(h:∀n,P n):W P:=⟨ze,λn _=>h n⟩
def We{P:Prop}(h:W λ_=>P):P:=h.elim λk h=>h k le.refl
def val{a b:G}(e:a=b):E a.1 b.1:=cg (λa:G=>a.1) e
end
abbrev C0(K:Rel)(a b o:T):=∀{x},E b (p (p (p x o) a) (p o a))->C
abbrev C1(K:Rel)(a b o:T):=∀{x y},E b (p (p (p x o) a) y)->K C o a y->C
abbrev C2(K:Rel)(a b o:T):=∀{x y},let B:=p (p x a) (p o a);E b B->K C y o x->Lt y B->C
abbrev C3(K:Rel)(a b o:T):=∀{x y},let B:=p x (p o a);E b B->K C (p y o) a x->Lt (p y o) B->C
abbrev C4(K:Rel)(a b o:T):=∀{x y z},let B:=p x (p o a);E b B->K C z a x->K C y o z->Lt z B->Lt y B->C
abbrev C5(K:Rel)(a b o:T):=∀{x y z},let B:=p (p x a) y;E b B->K C o a y->K C z o x->Lt z B->Lt o B->C
instance:Rules:=⟨λK a b o=>C0 K a b o->C1 K a b o->C2 K a b o->C3 K a b o->C4 K a b o->C5 K a b o->C⟩
def D.E(h:D H S I)(e:E I L):D H S L:=e.rec h
def D.j(h:D ze H L)(l:D ze I S):D ze (p H I) (p L S):=@Nat.add_le_add (m H) (m L) (m I) (m S) h l
def D.x(h:D ze (c H I L) S):D ze (p L I) S:=lx (lq (Nat.add_comm (m L) (m I))) h
def D.a(h:D ze (c H (c I L S) Y) J):D ze (p L (p S Y)) J:=lx (lq (Nat.add_assoc (m L) (m S) (m Y)).symm) h
def D.b(h:D ze (c H (c I L S) Y) J):D ze (p S (p L Y)) J:=lx (lq ((Nat.add_left_comm (m S) (m L) (m Y)).trans (Nat.add_assoc ..).symm)) h
def D.A(h:D ze J (c H (c I L S) Y)):D ze J (p L (p S Y)):=lx h (lq (Nat.add_assoc (m L) (m S) (m Y)))
def D.C(h:D ze (c H L S) (c I Y J))(l:D ze Y L):D ze S J:=@Nat.le_of_add_le_add_left (m L) _ _ (lx h (Nat.add_le_add_right l (m J)))
instance:Closed:=⟨λR a b=>Classical.byContradiction λI=>R (λc=>I (b.e c).r.l) (λc d=>I d.a) (λc d e=>I d.b) (λc d e=>I d.a.r) (λc d e f g=>I e.b) (λc d e f g=>I d.a)⟩
def A.k{r}(h:A H C I L S)(l:N (p I L)):r:=l.k h.f
variable{a b o x y:T}{n n0 n1:Nat}
abbrev A.k3(_:A I L a b o):=∀{P:Prop}{x y},E b (p (p (p x o) a) y)->P
abbrev A.k4(_:A I L a b o):=∀{P:Prop}{x},E b (p (p x a) (p o a))->P
abbrev A.k2(_:A I L a b o):=∀{P:Prop}{x},E b (p x (p o a))->P
abbrev A.k1(_:A I L a b o):=∀{P:Prop}{x y},E b (p (p x a) y)->P
abbrev A.k5(_:A I L a b o) n:=∀{P:Prop}{x y},E b (p (p x a) y)->A n C o a y->P
abbrev A.k7(_:A I L a b o) n:=∀{P:Prop}{x},A n C o a x->P
abbrev A.k6(_:A I L a b o) n:=∀{P:Prop}{x y},E b (p x (p o a))->A n C y a x->P
def R0:F a (p (p (p b o) a) (p o a)) o:=λ_ Y I _ _ _ _ _=>I Er
def R1:A n0 C o a x->F a (p (p (p b o) a) x) o:=λa _ Y _ I _ _ _ _=>I Er (Y (Z.l.l.r.w.q Z.l.r.w) a.2.1)
def R2:let B:=p (p b a) (p o a);A n0 C x o b->Lt x B->F a B o:=λa b _ Y _ _ I _ _ _=>I Er (Y (b.q Z.r.l.w) a.2.1) b
def R3:let B:=p b (p o a);A n0 C (p x o) a b->Lt (p x o) B->F a B o:=λa b _ Y _ _ _ I _ _=>I Er (Y (b.q Z.r.r.w) a.2.1) b
def R4:let B:=p b (p o a);A n0 C y a b->A n1 C x o y->Lt y B->Lt x B->F a B o:=λa b c d _ Y _ _ _ _ I _=>I Er (Y (c.q Z.r.r.w) a.2.1) (Y (d.q Z.r.l.w) b.2.1) c d
def R5:let B:=p (p b a) o;A n0 C x a o->A n1 C y x b->Lt y B->Lt x B->F a B x:=λa b c d _ Y _ _ _ _ _ I=>I Er (Y (d.q Z.l.r.w) a.2.1) (Y (c.q d) b.2.1) c d
def S0 n:=∀⦃a b o⦄,A n C a b o->Lt a b
def S1 n:=∀⦃a b o⦄,A n C a b o->Lt o b
def S2 n:=∀⦃a b o⦄,A n Tr a b o->Le o (p a b)
def L0:S0 (sc n):=λ_ _ _=>λa=>Zt λb=>let c:a.k1:=λc=>(b.h c).r.f;let d:a.k2:=λd=>(b.k d).r.f;a.d c c c d d c
def L1:S1 (sc n):=λ_ _ _=>λa=>Zt λb=>let c:a.k2:=λc=>(b.k c).l.f;a.d c (λd=>(b.h d).l.r.f) c c c λd _ _ _ e=>((b.e d).t e).f
def L2(J1:S1 (sc n)):S2 (sc n):=λ_ _ _=>λa=>Zl λb=>a.y (λc=>b.F c) λc=>(b.r.t (J1 c)).f
def L3(I1:S1 n):U (sc n):=λ_ _ _ _=>
 let A0:Ag n C0:=λa b c=>λd=>let e:b.k3:=λe=>O<|c (d.a e).l.r;let f:b.k2:=λf=>O<|c (d.b f).l;b.d e e f f f λg h=>((I1 h).i (d.b g)).r.f;
 let A1:Ag n C1:=λa b c=>λd e=>let f:b.k3:=λf=>O<|c (d.a f).l.r;let g:b.k2:=λg=>(I1 e).s (d.b g);b.d f f g g g λ_ h=>O<|let i:e.k4:=λi=>O<|let j:h.k1:=λj=>O<|c (i.a j).r;let k:h.k2:=λk=>O<|c (i.b k).r;h.u j j j k k j;let j:e.k5 n:=(λj k=>O<|let l:h.k1:=λl=>O<|c (j.a l).r;let m:h.k6 n:=λm o=>(((I1 o).i (j.a m)).r.t (I1 k)).s (j.b m);h.u l l l m m l);let k:e.k6 n:=λk l=>O<|let m:h.k2:=λm=>O<|c (k.b m).r;let o:h.k5 n:=λo p=>(((I1 p).i (k.b o)).r.t (I1 l)).s (k.a o);h.u m o m m m o;e.u i j i k k j;
 let B2{a b o x}:∀h:A (sc n) C a b o,A (sc n) C a b x->¬E o x->h.k2:=λa b c=>λd=>O<|let e:b.k2:=λe=>O<|c (d.b e).l;let f:b.k5 n:=λf g=>((I1 g).i (d.b f)).r.f;b.d e f e e e f;
 let A2:Ag n C2:=λa b c=>B2 a b c;
 let A3:Ag n C3:=λa b c=>B2 a b c;
 let A4:Ag n C4:=λa b c=>B2 a b c;
 let A5:Ag n C5:=λa b c=>λ_ d=>O<|let e:b.k7 n:=(λe=>O<|let f:d.k4:=λf=>O<|let g:e.k1:=λg=>O<|c (f.a g).r;let h:e.k2:=λh=>O<|c (f.b h).r;e.u g g g h h g;let g:d.k5 n:=(λg h=>O<|let i:e.k1:=λi=>O<|c (g.a i).r;let j:e.k6 n:=(λj k=>((((I1 h).k (g.b j)).t (I1 k)).i (g.a j)).r.f);e.u i i i j j i);let h:d.k6 n:=λh i=>O<|let j:e.k2:=λj=>O<|c (h.b j).r;let k:e.k5 n:=λk l=>((((I1 i).k (h.a k)).t (I1 l)).i (h.b k)).r.f;e.u j k j j j k;d.u f g f h h g);b.d (A0 b a (c ·.s)) (λ_=>e) (A2 b a (c ·.s)) (A3 b a (c ·.s)) (A4 b a (c ·.s)) λ_=>e;
 λa b=>Eb λc=>a.d (A0 a b c) (A1 a b c) (A2 a b c) (A3 a b c) (A4 a b c) (A5 a b c)
def all (n:Nat):S0 n/\S1 n/\S2 n/\U n:=n.rec ⟨λ_ _ _ h=>O h.z,λ_ _ _ h=>O h.z,λ_ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z⟩ λn I=>let J0:=@L0 n;let J1:=@L1 n;let J2:=@L2 n J1;let J3:=@L3 n I.2.1;⟨J0,J1,J2,J3⟩
def M0{a b o x y z u v}(n:Nat):A n Tr o a x->A n Tr x b y->A n Tr a b z->A n Tr y z u->A n Tr b u v->E a v:=let I0:=(all n).1;let I1:=(all n).2.1;let I2:=(all n).2.2.1;let I3:=(all n).2.2.2;λa b c d e=>Eb λf=>a.y (λg=>b.y (λh=>let i:=h.t (g.z Er);d.y (λj=>c.y (λk=>f ((e.j (j.t (i.z k))).v I3 R0).s) λk=>f ((e.j (j.t (i.z Er))).v I3 (R1 k)).s) λj=>(((((I2 c).j (I0 j).v).A.x.e (h.z Er)).a.e (g.z Er)).b.C Z).r.f) λh=>c.y (λi=>d.y (λj=>f ((e.j (j.t (Er.z i))).v I3 (R3 (h.i g) ((Z.r.r.t (I0 h)).e g).w)).s) λj=>let k:j.k5 n:=λk l=>((I1 h).t (I1 l)).F (i.b k);let l:j.k6 n:=λl m=>let o:=i.v l;O<|let p:h.k2:=λp=>(o.r.b p).d.l.f;let q:h.k5 n:=λq r=>O<|let s:r.k2:=λs=>(I1 m).s (o.l.v (g.b s));let t:r.k7 n:=λt=>(I0 t).F (o.r.b q);r.u s (λ_=>t) s s s λ_=>t;h.u p q p p p q;j.u (λm=>(((((I0 h).v.E (i.b m)).e g).x.e ((i.a m).z Er)).a.b.C Z).r.l.f) k (λm o _=>let p:=i.b m;let q:=i.a m;let r:h.k2:=λr=>(p.b r).d.l.f;h.u r (λs t=>let u:=p.v s;let v:=u.r;let w:o.k2:=(λw=>let x:=g.a (u.l.b w);O<|let y:t.k4:=(λy=>(((g.a y).v (x.t (q.a (g.b y)))).u v).s.d.r.f);let z:t.k7 n:=λz=>(I0 z).F v;let A:t.k6 n:=λA B=>(I1 B).d ((g.a A).v ((x.t (q.a (g.b A))).u v));t.u y (λ_=>z) y A A λ_=>z);let x:o.k5 n:=λx y=>y.k (a.b.e (q.t (Er.z (u.l.a x).r)));o.u w x w w w x) r r r λs t u=>let v:=p.v s;let w:=v.r;O<|let x:o.k2:=λx=>let y:=g.a (v.l.b x);O<|let z:t.k4:=λz=>(((g.a z).v (y.t (q.a (g.b z)))).u w).s.d.r.f;let A:t.k7 n:=λA=>(I0 A).F w;let B:t.k6 n:=λB C=>(I1 C).d ((g.a B).v ((y.t (q.a (g.b B))).u w));t.u z (λ_=>A) z B B λ_=>A;let y:o.k5 n:=(λy z=>let A:=v.l.v y;((((I1 u).k A.l).t (I1 z)).k (A.r.v g)).s q);o.u x y x x x y) l l k) λi=>let j:h.k1:=λj=>O<|let k:i.k1:=λk=>(j.a k).r.s.d.s g;let l:i.k6 n:=λl m=>((I1 m).i (j.a l)).r.s g;i.u k k k l l k;let k:h.k2:=(λk=>O<|let l:i.k2:=(λl=>(k.b l).r.s.d.s g);let m:i.k5 n:=λm o=>((I1 o).i (k.b m)).r.s g;i.u l m l l l m);h.u j j j k k j) λg=>let h:=I1 g;b.y (λi=>c.y (λj=>d.y (λk=>f ((e.j (k.t (i.z j))).v I3 (R2 g (Z.r.l.t (I0 g)).w)).s) λk=>let l:k.k2:=λl=>(j.b l).d.r.s i;k.u l (λm o=>let p:=j.b m;let q:=j.a m;let r:o.k2:=λr=>(i.b r).d.l.F p;let s:o.k5 n:=λs t=>O<|let u:g.k4:=λu=>(I0 t).d (p.v ((i.b (q.b u)).u (q.a u).r));let v:g.k5 n:=λv w=>((I0 w).k (i.a s)).d (q.a v).r;let w:g.k6 n:=λw x=>((((I0 t).e (p.v (i.b (q.b w)))).t (I1 x)).i (q.a w)).r.f;g.u u v u w w v;o.u r s r r r s) l l l λm o p=>let q:=j.b m;let r:=j.a m;O<|let s:o.k2:=λs=>(i.b s).d.l.F q;o.u s (λt u=>let v:=i.a t;let w:=i.b t;let x:g.k3:=λx=>((I1 p).h (r.a x)).r.s v;g.u x x (λy z _=>let A:=r.a y;let B:=i.b (r.b y);let C:z.k2:=(λC=>let D:=v.b C;O<|let E:u.k2:=(λE=>O<|let F:p.k3:=λF=>(D.a F).d.l.r.o A;let G:p.k2:=λG=>((w.t ((D.b E).a (D.b G))).d.k A).F B;p.u F F G G G λJ K=>((I0 K).h A).s (D.a J));let F:u.k7 n:=λF=>(I0 F).d (w.v q);u.u E (λ_=>F) E E E λ_=>F);let D:z.k5 n:=λD E=>E.k (p.o.e (A.t (Er.z (B.v (q.t (v.a D).r)))));z.u C D C C C D) (λy z=>((I0 z).r.h v).r.d (q.v (i.b (r.b y)))) (λy z A=>let B:=r.v y;let C:=i.b B.r;O<|let D:A.k2:=(λD=>let E:=v.b D;O<|let F:u.k1:=λF=>((I0 z).k (E.a F)).d (q.v C);let G:u.k2:=(λG=>O<|let J:p.k2:=λJ=>(I1 z).d (B.l.v (((E.b G).a (E.b J)).v (w.v C)));let K:p.k5 n:=(λK L=>((((I0 z).k (E.a K)).t (I1 L)).h ((E.b K).v (E.b G))).d (w.v C));p.u J K J J J K);u.u F F F G G F);let E:A.k5 n:=λE F=>o.k (a.b.e (r.t (((B.l.t (z.q I3 (F.j ((v.a E).r.v (q.v C))))).u (v.b E)).z Er)));A.u D E D D D E) λy z=>(((I1 p).k (r.a y)).t (I0 z)).s v) s s s λt u v=>let w:=i.a t;let x:=i.b t;O<|let y:g.k3:=λy=>((I1 p).h (r.a y)).r.s w;let z:g.k6 n:=(λz A=>let B:=r.v z;let C:=x.v (i.b B.r);O<|let D:u.k4:=λD=>O<|let E:p.k2:=λE=>(I1 A).d (B.l.v ((D.b E).l.v C));let F:p.k5 n:=λF G=>let J:=D.v F;G.k (G.o.e (J.r.v ((p.q I3 (u.i J.l.r)).s.z J.l.r)));p.u E F E E E F;let E:u.k7 n:=(λE=>(I0 E).d (x.v q));let F:u.k6 n:=λF G=>O<|let J:p.k2:=λJ=>(I1 A).d (B.l.v ((F.b J).l.v C));let K:p.k5 n:=λK L=>((((I1 G).k (F.a K)).t (I1 L)).i (F.b K)).r.f;p.u J K J J J K;u.u D (λ_=>E) D F F λ_=>E);g.u y y (λA B _=>let C:=r.a A;let D:B.k2:=(λD=>let E:=w.b D;O<|let F:u.k2:=λF=>O<|let G:p.k3:=λG=>(E.a G).d.l.r.o C;let J:p.k2:=λJ=>((x.t ((E.b F).a (E.b J))).d.k C).F (i.b (r.b A));p.u G G J J J λK L=>((I0 L).h C).s (E.a K);let G:u.k7 n:=λG=>(I0 G).d (x.v q);u.u F (λ_=>G) F F F λ_=>G);let E:B.k5 n:=(λE F=>((((I0 u).t (I1 v)).k (w.a E)).t (I1 F)).F (w.b E));B.u D E D D D E) z z λA B=>(((I1 p).k (r.a A)).t (I0 B)).s w) λj=>d.y (λk=>f ((e.j (k.t (i.z Er))).v I3 (R5 j g ((Z.l.r.t (I0 j)).t (I0 g)).w (Z.l.r.t (I0 j)).w)).s) λk=>((I1 j).t (I0 k)).s i) λi=>c.y (λj=>d.y (λk=>f ((e.j (k.t (Er.z j))).v I3 (R4 i g (Z.r.l.t h).w (Z.r.l.t (I0 g)).w)).s) λk=>let l:k.k5 n:=λl m=>((I1 i).t (I1 m)).F (j.b l);let m:k.k6 n:=(λm o=>O<|let p:i.k2:=λp=>((j.b m).b p).d.l.f;let q:i.k7 n:=(λq=>((h.t (I0 q)).t (I1 o)).F (j.a m));i.u p (λ_=>q) p p p λ_=>q);k.u (λo=>let p:=j.v o;let q:i.k2:=λq=>(p.r.b q).d.l.f;let r:i.k5 n:=(λr s=>let t:=p.r.v r;O<|let u:g.k2:=λu=>(I0 s).o (p.l.b u);let v:g.k5 n:=(λv w=>let x:=p.l.v v;O<|let y:w.k2:=(λy=>(t.l.b (x.l.r.t y)).d.r.f);let z:w.k5 n:=λz A=>(I0 s).d ((t.r.t (s.q I3 (A.i x.r.s))).u (t.l.b (x.l.r.t z)));w.u y z y y y z);g.u u v u u u v);i.u q r q q q r) l (λo p _=>let q:=j.b o;let r:=j.a o;let s:i.k2:=λs=>(q.b s).d.l.f;i.u s (λt _=>let u:=q.a t;let v:p.k4:=λv=>((i.q I3 (c.i (r.t ((Er.z (u.a v).r).u (u.b v))))).d.h j).s r;let w:p.k5 n:=λw x=>x.k (a.b.e (r.t (Er.z (u.a w).r)));let x:p.k6 n:=λx y=>((((((h.v.j (I1 y).v).E (r.z Er)).A.e ((u.b x).z Er)).a.C Z).x.e ((u.a x).s.z Er)).b.C Z).r.f;p.u v w v x x w) s s s λt u v=>O<|let w:p.k2:=λw=>let x:=(q.a t).b w;O<|let y:g.k3:=λy=>(r.a y).d.l.r.o x;let z:g.k2:=λz=>(I0 u).o (r.b z);g.u y y z z z λA B=>((I0 B).h x).s (r.a A);let x:p.k5 n:=λx y=>let z:=(q.a t).v x;((((I0 u).t (I1 v)).k z.l).t (I1 y)).F z.r;p.u w x w w w x) m m l) λj=>let k:i.k4:=λk=>O<|let l:j.k1:=λl=>h.d (k.a l).r;let m:j.k2:=λm=>h.d (k.b m).r;j.u l l l m m l;let l:i.k5 n:=λl m=>O<|let o:j.k1:=λo=>h.d (l.a o).r;let p:j.k2:=λp=>(h.t (I1 m)).s (l.b p);j.u o o o p p o;let m:i.k6 n:=(λm o=>O<|let p:j.k2:=(λp=>h.d (m.b p).r);let q:j.k1:=λq=>(h.t (I1 o)).s (m.a q);j.u p q p p p q);i.u k l k m m l
def Y(n:Nat):E (g 0) (g 1)->C:=λa=>a.x rfl
instance magma:Magma G:=⟨op⟩
def goal:Goal:=⟨G,magma,λ_ _ _=>ext (We (Wa _ _<|Wa _ _<|Wa _ _<|Wa _ _<|Wa _ _<|Wi M0)),λh=>(We (Wi Y):E _ _->C) (val (h (gen 0) (gen 1)))⟩
end
end submission
theorem submission:Goal:=submission.goal
