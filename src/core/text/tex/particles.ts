import { wordTable } from '../../base/collections.js';

/** The base names of particles in the hepnames package and in the style files of CERN's experiments. */
const STEMS = wordTable(`p p  n n  e e  g g  q q  Q q  l ℓ  W W  Z Z  H H  h h  B B  D D  K K
  Gm μ  gm μ  Gt τ  gt τ  Gn ν  gn ν  Gg γ  gg γ  Gp π  gp π  Gr ρ  gr ρ  Gh η  gh η  Gf ϕ  gf ϕ  Go ω  go ω  Gc χ  gc χ
  Gy ψ  gy ψ  GU Υ  gU Υ  GL Λ  gL Λ  GS Σ  gS Σ  GX Ξ  gX Ξ  GO Ω  gO Ω  GD Δ  gD Δ  JGy J/ψ  Jgy J/ψ  Jpsi J/ψ
  Qu u  qu u  Qd d  qd d  Qs s  qs s  Qc c  qc c  Qb b  qb b  Qt t  qt t  Qq q
  proton p  neutron n  electron e⁻  positron e⁺  muon μ⁻  mu μ  tau τ  nu ν  photon γ  gluon g  pi π  top t  bottom b
  charm c  quark q  Higgs H  Lambda Λ  Upsilon Υ`);

/** What may follow a stem: a flavour or state, and then a charge. */
const FLAVOURS = wordTable('s _s  c _c  b _b  d _d  e _e  Gm _μ  gm _μ  Gt _τ  gt _τ  S _S  L _L  st ^*  pr ^′');
const CHARGES = wordTable('pm ±  mp ∓  p +  m −  z 0  plus +  minus −  zero 0');

const anyOf = (names: ReadonlyMap<string, string>): string =>
  [...names.keys()].sort((a, b) => b.length - a.length).join('|');
const NAME = new RegExp(`^(?:P([Aa])?|(A)P)(${anyOf(STEMS)})(?:(${anyOf(FLAVOURS)})?(${anyOf(CHARGES)})?|(z)([SLs]))$`);

/** Short names that the experiments share. */
const SHORT_NAMES = wordTable(String.raw`ttbar \mathrm{t\bar{t}}  bbbar \mathrm{b\bar{b}}  ccbar \mathrm{c\bar{c}}
  qqbar \mathrm{q\bar{q}}  ppbar \mathrm{p\bar{p}}  epem \mathrm{e^+e^-}  mumu \mu^+\mu^-  jpsi \mathrm{J}/\psi
  Jpsi \mathrm{J}/\psi  JPsi \mathrm{J}/\psi  pt p_\mathrm{T}  pT p_\mathrm{T}  kt k_\mathrm{T}
  ptmiss p_\mathrm{T}^\mathrm{miss}  MET E_\mathrm{T}^\mathrm{miss}  sqrts \sqrt{s}  sqs \sqrt{s}
  sqrtsNN \sqrt{s_\mathrm{NN}}  snn \sqrt{s_\mathrm{NN}}  fbinv \,\mathrm{fb}^{-1}  pbinv \,\mathrm{pb}^{-1}
  ifb \,\mathrm{fb}^{-1}  invfb \,\mathrm{fb}^{-1}  TeV \,\mathrm{TeV}  tev \,\mathrm{TeV}  GeV \,\mathrm{GeV}
  gev \,\mathrm{GeV}  MeV \,\mathrm{MeV}  mev \,\mathrm{MeV}  keV \,\mathrm{keV}  PbPb \mathrm{PbPb}  pPb \mathrm{pPb}
  PgUa \Upsilon\mathrm{(1S)}  PgUb \Upsilon\mathrm{(2S)}  PgUc \Upsilon\mathrm{(3S)}
  cPqt \mathrm{t}  cPqb \mathrm{b}  cPqc \mathrm{c}  cPZ \mathrm{Z}  cPgn \nu  Msun M_\odot  msun M_\odot`);

/** The formula that a command such as \PAQt or \PBzs stands for. */
export function particleTex(name: string): string | undefined {
  const [, anti, antiFirst, stem, flavour = '', charge = '', zero, flavourAfterZero = ''] = NAME.exec(name) ?? [];
  if (!stem) return SHORT_NAMES.get(name);
  const letter = `\\text{${STEMS.get(stem)}}`;
  const [position, mark = ''] = FLAVOURS.get(flavour || flavourAfterZero) ?? '';
  const raised = (position === '^' ? mark : '') + (CHARGES.get(zero ?? charge) ?? '');
  return `{${anti || antiFirst ? `\\bar{${letter}}` : letter}${position === '_' ? `_\\text{${mark}}` : ''}${raised && `^\\text{${raised}}`}}`;
}
