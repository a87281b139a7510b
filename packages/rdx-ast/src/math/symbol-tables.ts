// Each table is a list of words: a command less its backslash, then the character it stands for.

export const identifiers = `
  alphaα betaβ gammaγ deltaδ epsilonϵ zetaζ etaη thetaθ iotaι kappaκ lambdaλ muμ nuν xiξ omicronο
  piπ rhoρ sigmaσ tauτ upsilonυ phiϕ chiχ psiψ omegaω
  varepsilonε varthetaϑ varkappaϰ varpiϖ varrhoϱ varsigmaς varphiφ digammaϝ
  AlphaΑ BetaΒ GammaΓ DeltaΔ EpsilonΕ ZetaΖ EtaΗ ThetaΘ IotaΙ KappaΚ LambdaΛ MuΜ NuΝ XiΞ OmicronΟ
  PiΠ RhoΡ SigmaΣ TauΤ UpsilonΥ PhiΦ ChiΧ PsiΨ OmegaΩ
  infty∞ partial∂ nabla∇ ellℓ hbarℏ alephℵ bethℶ imathı jmathȷ Reℜ Imℑ wp℘ emptyset∅ varnothing∅
  top⊤ bot⊥ angle∠ triangle△ square□ Box□ blacksquare■ degree° checkmark✓ backslash\\
  dots… ldots… dotsc… cdots⋯ dotsb⋯ vdots⋮ ddots⋱ %% $$ ## && __`

export const binary = `
  times× cdot⋅ pm± mp∓ div÷ cup∪ cap∩ land∧ lor∨ wedge∧ vee∨ setminus∖ ast∗ star⋆ circ∘ bullet∙
  oplus⊕ ominus⊖ otimes⊗ oslash⊘ odot⊙ uplus⊎ sqcup⊔ sqcap⊓ diamond⋄ dagger† ddagger‡ wr≀
  ltimes⋉ rtimes⋊ amalg⨿`

export const relations = `
  neq≠ ne≠ lt< gt> leq≤ le≤ geq≥ ge≥ leqslant⩽ geqslant⩾ ll≪ gg≫ lesssim≲ gtrsim≳ prec≺ succ≻
  preceq⪯ succeq⪰ approx≈ equiv≡ sim∼ simeq≃ cong≅ propto∝ asymp≍ doteq≐ triangleq≜ coloneqq≔
  in∈ notin∉ ni∋ subset⊂ supset⊃ subseteq⊆ supseteq⊇ subsetneq⊊ supsetneq⊋ sqsubseteq⊑ sqsupseteq⊒
  mid∣ nmid∤ parallel∥ perp⟂ vdash⊢ dashv⊣ models⊨ therefore∴ because∵ implies⟹ impliedby⟸ iff⟺
  to→ gets← rightarrow→ leftarrow← Rightarrow⇒ Leftarrow⇐ leftrightarrow↔ Leftrightarrow⇔ mapsto↦
  hookrightarrow↪ hookleftarrow↩ uparrow↑ downarrow↓ updownarrow↕ Uparrow⇑ Downarrow⇓ nearrow↗
  searrow↘ swarrow↙ nwarrow↖ longrightarrow⟶ longleftarrow⟵ longleftrightarrow⟷ Longrightarrow⟹
  Longleftarrow⟸ Longleftrightarrow⟺ longmapsto⟼ twoheadrightarrow↠ rightleftharpoons⇌`

export const prefixes = 'neg¬ lnot¬ forall∀ exists∃ nexists∄'
export const postfixes = 'prime′'
export const punctuation = 'colon:'

export const openers = '{{ lbrace{ lbrack[ langle⟨ lfloor⌊ lceil⌈ lvert| lVert‖'
export const closers = '}} rbrace} rbrack] rangle⟩ rfloor⌋ rceil⌉ rvert| rVert‖'
export const bars = '|‖ vert| Vert‖'

/** Their limits go under and over them in display math. */
export const sums = `
  sum∑ prod∏ coprod∐ bigcup⋃ bigcap⋂ bigvee⋁ bigwedge⋀ bigoplus⨁ bigotimes⨂ bigodot⨀ bigsqcup⨆`

/** Their limits go beside them. */
export const integrals = 'int∫ iint∬ iiint∭ oint∮'

// These stand for their own names.

export const functions = `
  log ln lg exp sin cos tan cot sec csc arcsin arccos arctan sinh cosh tanh coth arg dim ker deg hom`

export const functionsWithLimits = 'lim limsup liminf max min sup inf det gcd Pr'
