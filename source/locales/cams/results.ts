import {phrase, t} from '../text.js';

export const camResults = {
	nearDwell: t('Near dwell', 'Ближній вистій', 'Ближний выстой'),
	r0Least: t('Least prime radius', 'Найменший початковий радіус', 'Наименьший начальный радиус'),
	l0Least: t('Centre distance for it', 'Міжосьова відстань для нього', 'Межосевое расстояние для него'),
	psi0: t("Arm's starting angle", 'Початковий кут коромисла', 'Начальный угол коромысла'),
	s0: t('From the axis to the start', 'Початкове положення штовхача', 'Начальное положение толкателя'),
	pressureRise: t(
		'Largest pressure angle, rise',
		'Найбільший кут тиску, віддалення',
		'Наибольший угол давления, удаление',
	),
	pressureFall: t(
		'Largest pressure angle, fall',
		'Найбільший кут тиску, повернення',
		'Наибольший угол давления, возвращение',
	),
	atAngle: t("at the cam's angle", 'при куті кулачка', 'при угле кулачка'),
	rhoMin: t('Least radius of curvature', 'Найменший радіус кривини', 'Наименьший радиус кривизны'),
	rollerMax: t('Largest roller advised', 'Найбільший рекомендований ролик', 'Наибольший рекомендуемый ролик'),
	cutterMax: t('Largest cutter that fits', 'Найбільша можлива фреза', 'Наибольшая возможная фреза'),
	rBase: t("Surface's least radius", 'Найменший радіус робочого профілю', 'Наименьший радиус рабочего профиля'),
	faceWidth: t('Width of the face', 'Ширина тарілки', 'Ширина тарелки'),
	dsMax: t('Greatest first derivative', 'Найбільший аналог швидкості', 'Наибольший аналог скорости'),
	dsMin: t('Least first derivative', 'Найменший аналог швидкості', 'Наименьший аналог скорости'),
	omega: t("Cam's angular velocity", 'Кутова швидкість кулачка', 'Угловая скорость кулачка'),
	speedFactor: t('Peak velocity factor', 'Коефіцієнт найбільшої швидкості', 'Коэффициент наибольшей скорости'),
	accelerationFactor: t(
		'Peak acceleration factor',
		'Коефіцієнт найбільшого прискорення',
		'Коэффициент наибольшего ускорения',
	),
	impacts: t('Impacts', 'Удари', 'Удары'),
	profile: t('Profile', 'Профіль', 'Профиль'),
	laws: t('Laws', 'Закони', 'Законы'),
	phi: t("Cam's angle", 'Кут повороту кулачка', 'Угол поворота кулачка'),
	r: t("Radius of the roller's centre", 'Радіус центрового профілю', 'Радиус центрового профиля'),
	contactRadius: t('Radius of the point of contact', 'Радіус точки дотику', 'Радиус точки касания'),
	surfaceAt: t('Working profile, polar', 'Робочий профіль, полярні координати', 'Рабочий профиль, полярные координаты'),
	polar: t('Polar angle', 'Полярний кут', 'Полярный угол'),
	s: t('Lift', 'Переміщення', 'Перемещение'),
	ds: t('First derivative', 'Аналог швидкості', 'Аналог скорости'),
	dds: t('Second derivative', 'Аналог прискорення', 'Аналог ускорения'),
	pressure: t('Pressure angle', 'Кут тиску', 'Угол давления'),
	rho: t(
		'Radius of curvature, negative where concave',
		'Радіус кривини, від’ємний на увігнутих ділянках',
		'Радиус кривизны, отрицательный на вогнутых участках',
	),
	cutterAt: t("Cutter's centre", 'Центр фрези', 'Центр фрезы'),
	v: t('Velocity', 'Швидкість', 'Скорость'),
	a: t('Acceleration', 'Прискорення', 'Ускорение'),
	mechanism: t('Mechanism', 'Механізм', 'Механизм'),
	outlines: t('Outlines', 'Контури', 'Контуры'),
	region: t('Axis region', 'Область осі', 'Область оси'),
	allowed: t('where the axis may lie', 'де може бути вісь', 'где может быть ось'),
	diagram: t('lift against its derivative', "діаграма s(s')", "диаграмма s(s')"),
	limits: t('limits', 'допустимі значення', 'допустимые значения'),
	surface: t('surface', 'робочий профіль', 'рабочий профиль'),
	pitch: t('pitch curve', 'центровий профіль', 'центровой профиль'),
	cutterPath: t("cutter's path", 'шлях фрези', 'путь фрезы'),
	follower: t('follower', 'штовхач', 'толкатель'),
};

export const impactNames = {
	hard: t('hard impacts', 'жорсткі удари', 'жёсткие удары'),
	soft: t('soft impacts', 'м’які удари', 'мягкие удары'),
	none: t('no impacts', 'без ударів', 'без ударов'),
};

export const camChecks = {
	pressureAngle: t('pressure angle', 'кут тиску', 'угол давления'),
	curvature: t('curvature', 'кривина', 'кривизна'),
	cutterFits: t('cutter', 'фреза', 'фреза'),
};

export const camAdvice = {
	pressure: phrase(
		'{phase}: {angle}° at φ = {phi}°, above the limit of {limit}°.',
		'{phase}: {angle}° при φ = {phi}°, а допустимо {limit}°.',
		'{phase}: {angle}° при φ = {phi}°, а допустимо {limit}°.',
	),
	take: phrase('Take {sizes}.', 'Візьміть {sizes}.', 'Возьмите {sizes}.'),
	clear: t(
		'Leave the sizes blank to have them computed.',
		'Залиште розміри порожніми, щоб їх обчислити.',
		'Оставьте размеры пустыми, чтобы их вычислить.',
	),
	undercut: phrase(
		'The surface is undercut at φ = {phi}°: roller = {roller} is not less than the radius of curvature, {rho} mm. Take roller ≤ {advised}, or a larger r0.',
		'Профіль підрізається при φ = {phi}°: roller = {roller} не менший за радіус кривини {rho} мм. Візьміть roller ≤ {advised} або більший r0.',
		'Профиль подрезается при φ = {phi}°: roller = {roller} не меньше радиуса кривизны {rho} мм. Возьмите roller ≤ {advised} или больший r0.',
	),
	corner: phrase(
		'The uniform law gives the path a corner at φ = {phi}°, which no roller can follow. Take roller = 0, or another law.',
		'Рівномірний закон дає злам профілю при φ = {phi}°, який ролик не обійде. Візьміть roller = 0 або інший закон.',
		'Равномерный закон даёт излом профиля при φ = {phi}°, который ролик не обойдёт. Возьмите roller = 0 или другой закон.',
	),
	sharp: phrase(
		'At φ = {phi}° the radius of curvature is {rho} mm, under rhomin = {rhomin}. Take r0 ≥ {r0}.',
		'При φ = {phi}° радіус кривини {rho} мм менший за rhomin = {rhomin}. Візьміть r0 ≥ {r0}.',
		'При φ = {phi}° радиус кривизны {rho} мм меньше rhomin = {rhomin}. Возьмите r0 ≥ {r0}.',
	),
	cutter: phrase(
		'cutter = {cutter} is too large for the hollow at φ = {phi}°, and leaves metal there. Take cutter ≤ {most}.',
		'Фреза cutter = {cutter} завелика для увігнутості при φ = {phi}° і залишить там метал. Візьміть cutter ≤ {most}.',
		'Фреза cutter = {cutter} велика для вогнутости при φ = {phi}° и оставит там металл. Возьмите cutter ≤ {most}.',
	),
	largeRoller: phrase(
		'The roller is larger than the {advised} mm advised.',
		'Ролик більший за рекомендовані {advised} мм.',
		'Ролик больше рекомендуемых {advised} мм.',
	),
	floor: phrase(
		'The curvature would allow a smaller cam. The least prime radius is held at r0 ≥ rhomin = {rhomin} mm, to leave metal around the axis.',
		'Кривина допускає й менший кулачок. Найменший початковий радіус обмежено умовою r0 ≥ rhomin = {rhomin} мм, щоб навколо осі лишився метал.',
		'Кривизна допускает и меньший кулачок. Наименьший начальный радиус ограничен условием r0 ≥ rhomin = {rhomin} мм, чтобы вокруг оси остался металл.',
	),
	cornered: t(
		'The uniform law gives the path corners, so only a knife edge follows it exactly.',
		'Рівномірний закон дає злами профілю, тому точно його відтворює лише загострений штовхач.',
		'Равномерный закон даёт изломы профиля, поэтому точно его воспроизводит только заострённый толкатель.',
	),
	pivot: t(
		"The cam sweeps over the rocker's pivot, so the two cannot lie in one plane.",
		'Кулачок зачіпає вісь коромисла, тому вони не можуть лежати в одній площині.',
		'Кулачок задевает ось коромысла, поэтому они не могут лежать в одной плоскости.',
	),
	overTurn: phrase(
		'The phases ({given}) add up to {sum}°, more than the 360° of a turn. Shorten them by {excess}°.',
		'Сума фазових кутів ({given}) дорівнює {sum}°, що більше за 360°. Зменште її на {excess}°.',
		'Сумма фазовых углов ({given}) равна {sum}°, что больше 360°. Уменьшите её на {excess}°.',
	),
	needsSize: t(
		'A rocker needs a size: give arm, l0, or both.',
		'Для коромисла потрібен розмір: задайте arm, l0 або обидва.',
		'Для коромысла нужен размер: задайте arm, l0 или оба.',
	),
	noRegion: phrase(
		'No place for the cam keeps these limits ({given}). Take a smaller swing, longer phases, or wider limits.',
		'Жодне положення кулачка не забезпечує цих кутів тиску ({given}). Зменште розмах, збільште фази або допустимі кути.',
		'Никакое положение кулачка не обеспечивает этих углов давления ({given}). Уменьшите размах, увеличьте фазы или допустимые углы.',
	),
	badDistance: phrase(
		'With l0 = {l0} and arm = {arm}, no r0 keeps the limits. Take l0 from {min} to {max}; the smallest cam has {best}.',
		'При l0 = {l0} і arm = {arm} жоден r0 не забезпечує кутів тиску. Візьміть l0 від {min} до {max}; найменший кулачок має {best}.',
		'При l0 = {l0} и arm = {arm} никакой r0 не обеспечивает углов давления. Возьмите l0 от {min} до {max}; у наименьшего кулачка {best}.',
	),
	noTriangle: phrase(
		'{given} form no triangle that lets the arm make its swing. Take r0 between {min} and {max}.',
		'{given} не утворюють трикутника, у якому коромисло зробить свій розмах. Візьміть r0 між {min} і {max}.',
		'{given} не образуют треугольника, в котором коромысло сделает свой размах. Возьмите r0 между {min} и {max}.',
	),
	offsetTooLarge: phrase(
		"offset = {offset} is not less than r0 = {r0}, so the follower's line misses the cam. Take r0 ≥ {least}.",
		'offset = {offset} не менший за r0 = {r0}, тому лінія штовхача минає кулачок. Візьміть r0 ≥ {least}.',
		'offset = {offset} не меньше r0 = {r0}, поэтому линия толкателя минует кулачок. Возьмите r0 ≥ {least}.',
	),
	noCam: phrase(
		'roller = {roller} leaves no cam around the axis, as r0 = {r0}. Take roller ≤ {advised}.',
		'roller = {roller} не лишає кулачка навколо осі, бо r0 = {r0}. Візьміть roller ≤ {advised}.',
		'roller = {roller} не оставляет кулачка вокруг оси, так как r0 = {r0}. Возьмите roller ≤ {advised}.',
	),
	flatUniform: t(
		'A flat face cannot follow law = uniform, whose velocity jumps. Take another law.',
		'Плоский штовхач не може відтворити law = uniform зі стрибком швидкості. Виберіть інший закон.',
		'Плоский толкатель не может воспроизвести law = uniform со скачком скорости. Выберите другой закон.',
	),
};
