const inv = angle => Math.tan(angle) - angle;

function arcinv(value) {
	let [low, high] = [0, Math.PI / 2];
	for (let pass = 0; pass < 60; pass++)
		[low, high] = inv((low + high) / 2) < value ? [(low + high) / 2, high] : [low, (low + high) / 2];
	return low;
}

const {sin, cos, tan, asin: arcsin, acos: arccos, atan: arctan, sqrt, max, min, abs, ceil, floor} = Math;
const functions = {sin, cos, tan, arcsin, arccos, arctan, sqrt, max, min, abs, ceil, floor, inv, arcinv};

/** Works out a line of the working as a student with a calculator would. Angles come out in radians. */
export function calculate(line) {
	const code = line
		.replace(/([\d.]+)°/g, '($1*π/180)')
		.replace(
			/[·−²³√π;^]/g,
			sign => ({'·': '*', '−': '-', '²': '**2', '³': '**3', '√': 'sqrt', π: 'Math.PI', ';': ',', '^': '**'})[sign],
		);
	return new Function(...Object.keys(functions), `return ${code}`)(...Object.values(functions));
}
