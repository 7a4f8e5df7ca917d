# Spanish that the notebooks of release 395fb44 use, and today's do not.
brass-1968:
  Men: Hombres
  Women: Mujeres
causes-1960-1970:
  Published method: Método publicado
century:
  '1866, as printed: ': '1866, cifra impresa: '
  ? '1866,

    reconstructed:

    '
  : '1866,

    reconstruida:

    '
  ? '1968 census

    (95% interval)'
  : 'Censo de 1968

    (intervalo del 95 %)'
  'Where the studies meet (black: both sexes)': 'Años comunes (en negro: ambos sexos)'
  Life expectancy at birth in Costa Rica, 1866-2010, from five studies: Esperanza de vida al nacer en Costa Rica, 1866-2010, según cinco estudios
  ? 'The 1866 table is missing from the scan, and its two values conflict: the printed one has the better support.

    The dotted line only guides the eye. DGEC: Dirección General de Estadística y Censos.'
  : 'La tabla de 1866 falta en la copia digitalizada y sus dos valores discrepan: el impreso tiene mejor respaldo.

    La línea de puntos es solo una guía. DGEC: Dirección General de Estadística y Censos.'
  'Observed: registered deaths and a census': 'Observada: defunciones registradas y un censo'
  'Indirect: census questions on relatives': 'Indirecta: preguntas censales sobre parientes'
  'Model: from child mortality alone': 'Modelo: solo con la mortalidad en la niñez'
  'Reconstructed: stands in for a lost table': 'Reconstruida: sustituye una tabla que falta'
  'Hollow: printed by a study, not recomputed': 'Sin relleno: cifra impresa, no recalculada'
complete-2005-2010:
  Men: Hombres
  Women: Mujeres
model-1866-1973:
  Two checks of death registration, where 80% of deaths are registered: Dos pruebas del registro de defunciones, cuando se registra el 80%
  Brass's growth balance: Ecuación de equilibrio de Brass
  Preston, Coale, Trussell and Weinstein: Preston, Coale, Trussell y Weinstein
  Registered death rate, age x and over: Tasa de mortalidad registrada, edad x y más
  Entry rate, age x and over: Tasa de entrada, edad x y más
  Rebuilt population / census: Población reconstruida / censo
  '{place} against the model systems': '{place} frente a los sistemas de tablas modelo'
  Reconstructed from the equations: Reconstruida con las ecuaciones
  Equation [{k}]: Ecuación [{k}]
  '{place}, level {level}': '{place}, nivel {level}'
  Both sexes. West and South are Coale and Demeny's tables with the same life expectancy.: Ambos sexos. Oeste y Sur son las tablas de Coale y Demeny con la misma esperanza de vida.
  Two tables that no model was fitted to, predicted from 5q0 alone: Dos tablas ajenas al ajuste de los modelos, estimadas solo con 5q0
  the tables of Pérez Astorga (1974), and the system of Pérez Brignoli: las tablas de Pérez Astorga (1974) y el sistema de Pérez Brignoli
  'Model table: Pérez Brignoli''s system for both sexes, entered with {entry}.': 'Tabla modelo: sistema de Pérez Brignoli para ambos sexos, con la entrada {entry}.'
