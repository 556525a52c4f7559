// Text as LaTeX that needs no package. Every character is quoted, so none can act as a command.

/** A table from a list such as "α \\alpha  β \\beta". */
const table = (list: string): Map<string, string> =>
  new Map(list.trim().split(/\s{2,}/).map((entry) => entry.split(" ") as [string, string]));

const IN_TEXT = table(String.raw`
  # \#  $ \char36{}  % \%  & \&  _ \_  { \{  } \}  ~ \~{}  ^ \^{}  " ''  ‘ \lq{}  ’ '  “ \lq\lq{}  ” ''
  – --  — ---  … \dots{}  ß \ss{}  æ \ae{}  Æ \AE{}  œ \oe{}  Œ \OE{}  ø \o{}  Ø \O{}  ł \l{}  Ł \L{}
  ı \i{}`);

const IN_MATH = table(String.raw`
  \ \backslash  < <  > >  | |  − -  × \times  · \cdot  ± \pm  ≤ \le  ≥ \ge  ≠ \ne  ≈ \approx  ∞ \infty
  → \to  ← \gets  ∂ \partial  ∈ \in  ∩ \cap  ∪ \cup  ⊂ \subset  ⊆ \subseteq  ∅ \emptyset  ∠ \angle
  △ \triangle  ⌈ \lceil  ⌉ \rceil  ⌊ \lfloor  ⌋ \rfloor  ° {}^\circ  ℓ \ell
  α \alpha  β \beta  γ \gamma  δ \delta  ε \varepsilon  ζ \zeta  η \eta  θ \theta  ι \iota  κ \kappa
  λ \lambda  μ \mu  ν \nu  ξ \xi  ο o  π \pi  ρ \rho  σ \sigma  ς \varsigma  τ \tau  υ \upsilon
  φ \varphi  χ \chi  ψ \psi  ω \omega  Γ \Gamma  Δ \Delta  Θ \Theta  Λ \Lambda  Ξ \Xi  Π \Pi
  Σ \Sigma  Φ \Phi  Ψ \Psi  Ω \Omega`);

/** The command for each combining accent. */
const ACCENTS = table(`\u0300 \`  \u0301 '  \u0302 ^  \u0303 ~  \u0304 =  \u0306 u  \u0307 .
  \u0308 "  \u030a r  \u030b H  \u030c v  \u0327 c`);

const SUB = "₀-₉₊₋ₐₑₕ-ₜᵢⱼᵣ-ᵥₓ", SUPER = "⁰¹²³⁴-⁹⁺⁻ⁿ";
/** A name with indices or primes, such as p₁′, or else any one character with its accents. */
const PIECES = new RegExp(
  `((?<![A-Za-z])[A-Za-z](?=[${SUB}′″]))?([${SUB}${SUPER}′″]+)|(.)(\\p{M}*)`,
  "gsu",
);

function scripts(all: string): string {
  const plain = (set: string): string =>
    all.replace(new RegExp(`[^${set}]`, "g"), "").normalize("NFKC").replaceAll("−", "-");
  const primes = "'".repeat(plain("′″").length), sub = plain(SUB), sup = plain(SUPER);
  return `${primes}${sup && `^{${sup}}`}${sub && `_{${sub}}`}`;
}

function character(char: string, accents: string): string {
  if (IN_MATH.has(char)) return `$${IN_MATH.get(char)}$`;
  const letter = IN_TEXT.get(char) ?? (/\s/.test(char) ? " " : /[!-~]/.test(char) ? char : "?");
  const accent = /[A-Za-z]/.test(char) && ACCENTS.get(accents[0]);
  return accent ? `\\${accent}{${letter}}` : letter;
}

/** Text for LaTeX. Names such as g and p₁ are set as mathematics; other scripts become "?". */
export function latexOf(text: string): string {
  if (/^[A-Za-z]$/.test(text)) return `$${text}$`;
  return text.normalize("NFD").replaceAll("=\u0338", "≠").replace(
    PIECES,
    (_all, name = "{}", indices, char, accents) =>
      indices ? `$${name}${scripts(indices)}$` : character(char, accents),
  );
}
