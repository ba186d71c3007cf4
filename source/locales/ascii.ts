const pairs = `α alpha|β beta|γ gamma|δ delta|Δ d|ε eps|η eta|θ theta|ϑ theta|λ lambda|μ mu|π pi|ρ rho|σ sigma|Σ Sum|τ tau
φ phi|ψ psi|ω omega|∞ inf|≥ >=|≤ <=|≠ !=|≈ ~|± +/-|· *|× x|− -|– -|— -|… ...|² ^2|³ ^3|⁴ ^4|√ sqrt|∫ int|← <-|→ ->|↑ Up
↓ Down|« "|» "|“ "|” "|’ '|№ No|⊥ _\\_`;

const spelled = new Map(pairs.split(/[|\n]/).map(pair => [pair.charAt(0), pair.slice(2)]));

/** Spells symbols in 7-bit ASCII. Letters of the user's own language stay. */
export function toAscii(text: string): string {
	return text
		.replace(/(?<=\d)°(?=\d)/g, 'd')
		.replace(/(?<=\d)°/g, ' deg')
		.replaceAll('°', 'deg')
		.replaceAll('*·', '* * ')
		.replace(/(?<=[a-zα-ω])[α-ω]/g, letter => `_${letter}`)
		.replace(/[^ -~]/g, char => spelled.get(char) ?? char);
}
