<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_ES" sourcelanguage="en_GB">
<context>
    <name>weft</name>
    <message>
        <source>it is not from an export, so it is not replaced; choose another folder</source>
        <extracomment>app/export</extracomment>
        <translation>no procede de una exportación, así que no se reemplaza; elija otra carpeta</translation>
    </message>
    <message>
        <source>OpenGL (GLSL)</source>
        <extracomment>app/export/targets</extracomment>
        <translation>OpenGL (GLSL)</translation>
    </message>
    <message>
        <source>Vulkan (GLSL 4.50)</source>
        <extracomment>app/export/targets</extracomment>
        <translation>Vulkan (GLSL 4.50)</translation>
    </message>
    <message>
        <source>WebGL and three.js</source>
        <extracomment>app/export/targets</extracomment>
        <translation>WebGL y three.js</translation>
    </message>
    <message>
        <source>The payload, its GLSL decoder and a small C++ program that draws it.</source>
        <extracomment>app/export/targets</extracomment>
        <translation>La carga útil, su decodificador GLSL y un pequeño programa en C++ que la dibuja.</translation>
    </message>
    <message>
        <source>The payload, its decoder as an HLSL include, and each engine&apos;s import settings.</source>
        <extracomment>app/export/targets</extracomment>
        <translation>La carga útil, su decodificador como archivo de inclusión HLSL y los ajustes de importación de cada motor.</translation>
    </message>
    <message>
        <source>The payload, its decoder for Vulkan, and the steps to bind it.</source>
        <extracomment>app/export/targets</extracomment>
        <translation>La carga útil, su decodificador para Vulkan y los pasos para enlazarla.</translation>
    </message>
    <message>
        <source>A page that shows the texture, a JavaScript loader and a three.js helper.</source>
        <extracomment>app/export/targets</extracomment>
        <translation>Una página que muestra la textura, un cargador en JavaScript y un módulo auxiliar para three.js.</translation>
    </message>
    <message>
        <source>%1 is a hardware format and needs no export: give the engine its DDS or KTX2 file</source>
        <extracomment>app/export</extracomment>
        <translation>%1 es un formato de hardware y no necesita exportarse: dé al motor su archivo DDS o KTX2</translation>
    </message>
    <message>
        <source>there is not enough memory for it</source>
        <extracomment>app/batch</extracomment>
        <translation>no hay memoria suficiente</translation>
    </message>
    <message>
        <source>it and %1 would both be written to %2; rename or remove one of them</source>
        <extracomment>app/batch</extracomment>
        <translation>este archivo y %1 se escribirían ambos en %2; cambie el nombre de uno o quítelo</translation>
    </message>
    <message>
        <source>its output, %1, would replace a source</source>
        <extracomment>app/batch</extracomment>
        <translation>su salida, %1, reemplazaría un archivo de origen</translation>
    </message>
    <message>
        <source>Written</source>
        <extracomment>app/batch</extracomment>
        <translation>Escrita</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <extracomment>app/batch</extracomment>
        <translation>Sin cambios</translation>
    </message>
    <message>
        <source>Failed</source>
        <extracomment>app/batch</extracomment>
        <translation>Con error</translation>
    </message>
    <message>
        <source>%1×%2</source>
        <extracomment>app/batch
----------
core/codecs/hardware
----------
core/codecs/hardware/decode</extracomment>
        <translation>%1×%2</translation>
    </message>
    <message>
        <source>exact</source>
        <extracomment>app/batch</extracomment>
        <translation>exacto</translation>
    </message>
    <message>
        <source>%1 dB</source>
        <extracomment>app/batch</extracomment>
        <translation>%1 dB</translation>
    </message>
    <message>
        <source>Weft batch report</source>
        <extracomment>app/batch</extracomment>
        <translation>Informe del lote de Weft</translation>
    </message>
    <message>
        <source>Written: %1. Unchanged: %2. Failed: %3.</source>
        <extracomment>app/batch</extracomment>
        <translation>Escritas: %1. Sin cambios: %2. Con error: %3.</translation>
    </message>
    <message>
        <source>Video memory: %1 of a budget of %2.</source>
        <extracomment>app/batch</extracomment>
        <translation>Memoria de vídeo: %1 de un presupuesto de %2.</translation>
    </message>
    <message>
        <source>Video memory: %1.</source>
        <extracomment>app/batch</extracomment>
        <translation>Memoria de vídeo: %1.</translation>
    </message>
    <message>
        <source>Texture</source>
        <extracomment>app/batch</extracomment>
        <translation>Textura</translation>
    </message>
    <message>
        <source>Status</source>
        <extracomment>app/batch</extracomment>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Codec</source>
        <extracomment>app/batch</extracomment>
        <translation>Códec</translation>
    </message>
    <message>
        <source>Size</source>
        <extracomment>app/batch</extracomment>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>Memory</source>
        <extracomment>app/batch</extracomment>
        <translation>Memoria</translation>
    </message>
    <message>
        <source>Bits per texel</source>
        <extracomment>app/batch
----------
core/codecs/wavelet</extracomment>
        <translation>Bits por téxel</translation>
    </message>
    <message>
        <source>PSNR</source>
        <extracomment>app/batch</extracomment>
        <translation>PSNR</translation>
    </message>
    <message>
        <source>Largest error</source>
        <extracomment>app/batch</extracomment>
        <translation>Error máximo</translation>
    </message>
    <message>
        <source>Notes</source>
        <extracomment>app/batch</extracomment>
        <translation>Notas</translation>
    </message>
    <message>
        <source>a budget of %1 is too small: these textures need at least %2 (%3 bytes)</source>
        <extracomment>app/batch</extracomment>
        <translation>un presupuesto de %1 es demasiado pequeño: estas texturas necesitan al menos %2 (%3 bytes)</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a size such as 4096, 512KiB or 64MiB</source>
        <extracomment>app/batch</extracomment>
        <translation>«%1» no es un tamaño como 4096, 512KiB o 64MiB</translation>
    </message>
    <message>
        <source>cannot read the folder: %1</source>
        <extracomment>app/batch
----------
app/export</extracomment>
        <translation>no se puede leer la carpeta: %1</translation>
    </message>
    <message>
        <source>line %1: the text is not valid Unicode; save the file as UTF-8</source>
        <extracomment>app/project</extracomment>
        <translation>línea %1: el texto no es Unicode válido; guarde el archivo como UTF-8</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <extracomment>app/project
----------
core/container
----------
core/io</extracomment>
        <translation>el archivo está vacío</translation>
    </message>
    <message>
        <source>text in quotes</source>
        <extracomment>app/project</extracomment>
        <translation>texto entre comillas</translation>
    </message>
    <message>
        <source>a number</source>
        <extracomment>app/project</extracomment>
        <translation>un número</translation>
    </message>
    <message>
        <source>a whole number from 1 up</source>
        <extracomment>app/project</extracomment>
        <translation>un número entero a partir de 1</translation>
    </message>
    <message>
        <source>a list in square brackets</source>
        <extracomment>app/project</extracomment>
        <translation>una lista entre corchetes</translation>
    </message>
    <message>
        <source>an object in curly brackets</source>
        <extracomment>app/project</extracomment>
        <translation>un objeto entre llaves</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is missing</source>
        <extracomment>app/project</extracomment>
        <translation>falta &quot;%1&quot;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not one of %2</source>
        <extracomment>app/project
----------
core/base
----------
core/pipeline</extracomment>
        <translation>«%1» no es ninguno de estos valores: %2</translation>
    </message>
    <message>
        <source>not the right kind of file: it does not say &quot;format&quot;: &quot;%1&quot;</source>
        <extracomment>app/project</extracomment>
        <translation>no es el tipo de archivo correcto: no indica &quot;format&quot;: &quot;%1&quot;</translation>
    </message>
    <message>
        <source>version %1 is from a newer Weft; this one reads up to version %2</source>
        <extracomment>app/project</extracomment>
        <translation>la versión %1 es de un Weft más reciente; este lee hasta la versión %2</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <extracomment>app/project</extracomment>
        <translation>línea %1: %2</translation>
    </message>
    <message>
        <source>line %1, %2: %3</source>
        <extracomment>app/project</extracomment>
        <translation>línea %1, %2: %3</translation>
    </message>
    <message>
        <source>expected %1, not %2</source>
        <extracomment>app/project</extracomment>
        <translation>se esperaba %1, no %2</translation>
    </message>
    <message>
        <source>a preset needs a name</source>
        <extracomment>app/project</extracomment>
        <translation>un preajuste necesita un nombre</translation>
    </message>
    <message>
        <source>another preset is also called &apos;%1&apos;</source>
        <extracomment>app/project</extracomment>
        <translation>ya hay otro preajuste llamado «%1»</translation>
    </message>
    <message>
        <source>Balanced</source>
        <extracomment>app/project</extracomment>
        <translation>Equilibrado</translation>
    </message>
    <message>
        <source>Hard to tell from the original, in as little memory as that takes.</source>
        <extracomment>app/project</extracomment>
        <translation>Difícil de distinguir del original, con la mínima memoria necesaria.</translation>
    </message>
    <message>
        <source>High quality</source>
        <extracomment>app/project</extracomment>
        <translation>Alta calidad</translation>
    </message>
    <message>
        <source>For surfaces that fill the screen, where even faint errors would show.</source>
        <extracomment>app/project</extracomment>
        <translation>Para superficies que llenan la pantalla, donde se notarían incluso errores leves.</translation>
    </message>
    <message>
        <source>Small</source>
        <extracomment>app/project</extracomment>
        <translation>Pequeño</translation>
    </message>
    <message>
        <source>The best picture in 2 bits a texel, a sixteenth of the uncompressed size.</source>
        <extracomment>app/project</extracomment>
        <translation>La mejor imagen con 2 bits por téxel, la dieciseisava parte del tamaño sin comprimir.</translation>
    </message>
    <message>
        <source>Crisp art</source>
        <extracomment>app/project</extracomment>
        <translation>Gráficos nítidos</translation>
    </message>
    <message>
        <source>No texel strays far, which suits interface art, text and masks.</source>
        <extracomment>app/project</extracomment>
        <translation>Ningún téxel se desvía mucho, lo que conviene a gráficos de interfaz, texto y máscaras.</translation>
    </message>
    <message>
        <source>Lossless</source>
        <extracomment>app/project</extracomment>
        <translation>Sin pérdida</translation>
    </message>
    <message>
        <source>Every texel comes back exactly.</source>
        <extracomment>app/project</extracomment>
        <translation>Cada téxel se recupera exactamente.</translation>
    </message>
    <message>
        <source>Cheap shader</source>
        <extracomment>app/project</extracomment>
        <translation>Shader ligero</translation>
    </message>
    <message>
        <source>Only decoders that read little, for textures that cover much of the screen.</source>
        <extracomment>app/project</extracomment>
        <translation>Solo decodificadores que leen poco, para texturas que cubren gran parte de la pantalla.</translation>
    </message>
    <message>
        <source>Desktop hardware</source>
        <extracomment>app/project</extracomment>
        <translation>Hardware de escritorio</translation>
    </message>
    <message>
        <source>A DDS file in a BC format, which desktop GPUs read without a shader.</source>
        <extracomment>app/project</extracomment>
        <translation>Un archivo DDS en un formato BC, que las GPU de escritorio leen sin shader.</translation>
    </message>
    <message>
        <source>Mobile hardware</source>
        <extracomment>app/project</extracomment>
        <translation>Hardware móvil</translation>
    </message>
    <message>
        <source>A KTX2 file in ASTC, which phone GPUs read without a shader.</source>
        <extracomment>app/project</extracomment>
        <translation>Un archivo KTX2 en ASTC, que las GPU de los teléfonos leen sin shader.</translation>
    </message>
    <message>
        <source>expected the path of an image</source>
        <extracomment>app/project</extracomment>
        <translation>se esperaba la ruta de una imagen</translation>
    </message>
    <message>
        <source>a name is not valid UTF-8</source>
        <extracomment>app/project</extracomment>
        <translation>un nombre no es UTF-8 válido</translation>
    </message>
    <message>
        <source>a plot&apos;s name must end in .png, .pdf or .csv</source>
        <extracomment>app/studio/plots</extracomment>
        <translation>el nombre de un gráfico debe terminar en .png, .pdf o .csv</translation>
    </message>
    <message>
        <source>there is too little memory</source>
        <extracomment>gpu/view</extracomment>
        <translation>no hay memoria suficiente</translation>
    </message>
    <message>
        <source>the sizes differ: %1×%2 and %3×%4</source>
        <extracomment>core/pipeline</extracomment>
        <translation>los tamaños difieren: %1×%2 y %3×%4</translation>
    </message>
    <message>
        <source>no codec can hold this texture</source>
        <extracomment>core/pipeline</extracomment>
        <translation>ningún códec admite esta textura</translation>
    </message>
    <message>
        <source>the shader cannot stay within %1 fetches a sample: %2 needs %3</source>
        <extracomment>core/pipeline</extracomment>
        <translation>el shader no puede limitarse a %1 lecturas por muestra: %2 necesita %3</translation>
    </message>
    <message>
        <source>%1 bpp cannot be met: the least is %2 bpp, with %3</source>
        <extracomment>core/pipeline</extracomment>
        <translation>no se pueden alcanzar %1 bpp: el mínimo es %2 bpp, con %3</translation>
    </message>
    <message>
        <source>an error of at most %1 cannot be met: the least is %2, with %3</source>
        <extracomment>core/pipeline</extracomment>
        <translation>no se puede lograr un error de %1 como máximo: el mínimo es %2, con %3</translation>
    </message>
    <message>
        <source>the texture cannot be kept exactly: the least error is %1, with %2</source>
        <extracomment>core/pipeline</extracomment>
        <translation>la textura no se puede conservar exactamente: el error mínimo es %1, con %2</translation>
    </message>
    <message>
        <source>%1 dB cannot be met: the most is %2 dB, with %3</source>
        <extracomment>core/pipeline</extracomment>
        <translation>no se pueden alcanzar %1 dB: el máximo es %2 dB, con %3</translation>
    </message>
    <message>
        <source>a .%1 file cannot hold %2; write a .%3 file</source>
        <extracomment>core/pipeline</extracomment>
        <translation>un archivo .%1 no admite %2; escriba un archivo .%3</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <extracomment>app/batch
----------
core/base
----------
core/codec
----------
core/pipeline</extracomment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>none of the codecs has a setting &apos;%1&apos;</source>
        <extracomment>core/pipeline</extracomment>
        <translation>ninguno de los códecs tiene el ajuste «%1»</translation>
    </message>
    <message>
        <source>an alpha cut-off must be above 0 and below 1, not %1</source>
        <extracomment>core/pipeline</extracomment>
        <translation>el umbral de alfa debe ser mayor que 0 y menor que 1, no %1</translation>
    </message>
    <message>
        <source>a limit on fetches must be at least 1, not %1</source>
        <extracomment>core/pipeline</extracomment>
        <translation>el límite de lecturas debe ser al menos 1, no %1</translation>
    </message>
    <message>
        <source>there is no curve &apos;%1&apos;; there are %2</source>
        <extracomment>core/pipeline</extracomment>
        <translation>no existe la curva «%1»; las disponibles son %2</translation>
    </message>
    <message>
        <source>cannot be read: %1</source>
        <extracomment>core/api
----------
core/io</extracomment>
        <translation>no se puede leer: %1</translation>
    </message>
    <message>
        <source>it is not a .weft file</source>
        <extracomment>core/api
----------
core/container</extracomment>
        <translation>no es un archivo .weft</translation>
    </message>
    <message>
        <source>%1 has no overlay &apos;%2&apos;</source>
        <extracomment>core/codec</extracomment>
        <translation>%1 no tiene la superposición «%2»</translation>
    </message>
    <message>
        <source>there is no codec &apos;%1&apos;; there are %2</source>
        <extracomment>core/codec</extracomment>
        <translation>no existe el códec «%1»; los disponibles son %2</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <extracomment>core/codec
----------
core/codecs/hardware/decode
----------
core/codecs/wavelet</extracomment>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>there is no setting &apos;%1&apos;</source>
        <extracomment>core/codec</extracomment>
        <translation>no existe el ajuste «%1»</translation>
    </message>
    <message>
        <source>there is no setting &apos;%1&apos;; there are %2</source>
        <extracomment>core/codec</extracomment>
        <translation>no existe el ajuste «%1»; los disponibles son %2</translation>
    </message>
    <message>
        <source>%1 cannot be &apos;%2&apos;; it takes %3</source>
        <extracomment>core/codec</extracomment>
        <translation>%1 no puede ser «%2»; admite %3</translation>
    </message>
    <message>
        <source>a size must be above 0 and at most a million bpp, not %1</source>
        <extracomment>core/codec</extracomment>
        <translation>el tamaño debe ser mayor que 0 y como máximo un millón de bpp, no %1</translation>
    </message>
    <message>
        <source>a PSNR must be above 0 and at most 1000 dB, not %1</source>
        <extracomment>core/codec</extracomment>
        <translation>la PSNR debe ser mayor que 0 y como máximo 1000 dB, no %1</translation>
    </message>
    <message>
        <source>an error bound must be from 0 to 255, not %1</source>
        <extracomment>core/codec</extracomment>
        <translation>el límite de error debe estar entre 0 y 255, no ser %1</translation>
    </message>
    <message>
        <source>a texture of %1×%2 cannot have %3 levels</source>
        <extracomment>core/container</extracomment>
        <translation>una textura de %1×%2 no puede tener %3 niveles</translation>
    </message>
    <message>
        <source>its header has the wrong length</source>
        <extracomment>core/container</extracomment>
        <translation>su cabecera tiene una longitud incorrecta</translation>
    </message>
    <message>
        <source>its swizzle is not valid</source>
        <extracomment>core/container</extracomment>
        <translation>su asignación de canales no es válida</translation>
    </message>
    <message>
        <source>version %1</source>
        <extracomment>core/container
----------
core/io</extracomment>
        <translation>versión %1</translation>
    </message>
    <message>
        <source>its signature is altered, as by a transfer in text mode</source>
        <extracomment>core/container
----------
core/io</extracomment>
        <translation>su firma está alterada, como tras una transferencia en modo texto</translation>
    </message>
    <message>
        <source>its data format descriptor disagrees with its format</source>
        <extracomment>core/container</extracomment>
        <translation>su descriptor de formato de datos no concuerda con su formato</translation>
    </message>
    <message>
        <source>level %1 should have %2 bytes, and its index disagrees</source>
        <extracomment>core/container</extracomment>
        <translation>el nivel %1 debería tener %2 bytes, pero su índice no concuerda</translation>
    </message>
    <message>
        <source>level %1 is not where it belongs</source>
        <extracomment>core/container</extracomment>
        <translation>el nivel %1 no está donde corresponde</translation>
    </message>
    <message>
        <source>it is not a .weft file, nor DDS or KTX2</source>
        <extracomment>core/container</extracomment>
        <translation>no es un archivo .weft, ni DDS ni KTX2</translation>
    </message>
    <message>
        <source>a .%1 file cannot hold %2</source>
        <extracomment>core/container</extracomment>
        <translation>un archivo .%1 no admite %2</translation>
    </message>
    <message>
        <source>the name must end in .weft, .dds or .ktx2</source>
        <extracomment>core/container</extracomment>
        <translation>el nombre debe terminar en .weft, .dds o .ktx2</translation>
    </message>
    <message>
        <source>the payload&apos;s header is not valid</source>
        <extracomment>core/container</extracomment>
        <translation>la cabecera de la carga útil no es válida</translation>
    </message>
    <message>
        <source>the payload would pass %1×%1 texels; this image can have at most %2 bpp</source>
        <extracomment>core/container</extracomment>
        <translation>la carga útil superaría los %1×%1 téxeles; esta imagen puede tener como máximo %2 bpp</translation>
    </message>
    <message>
        <source>a payload cannot be %1×%2</source>
        <extracomment>core/container</extracomment>
        <translation>una carga útil no puede ser de %1×%2</translation>
    </message>
    <message>
        <source>its codec, number %1, is unknown; a newer version of Weft may open it</source>
        <extracomment>core/container</extracomment>
        <translation>su códec, el número %1, es desconocido; quizá lo abra una versión más reciente de Weft</translation>
    </message>
    <message>
        <source>there is no level %1: the last is %2</source>
        <extracomment>core/container</extracomment>
        <translation>no existe el nivel %1: el último es el %2</translation>
    </message>
    <message>
        <source>the file is cut short inside its header</source>
        <extracomment>core/container</extracomment>
        <translation>el archivo se corta dentro de su cabecera</translation>
    </message>
    <message>
        <source>it has format version %1, from a newer Weft; this one reads up to version %2</source>
        <extracomment>core/container</extracomment>
        <translation>tiene la versión de formato %1, de un Weft más reciente; este lee hasta la versión %2</translation>
    </message>
    <message>
        <source>the file&apos;s header is damaged</source>
        <extracomment>core/container</extracomment>
        <translation>la cabecera del archivo está dañada</translation>
    </message>
    <message>
        <source>the file is cut short: it has %1 of %2 bytes</source>
        <extracomment>core/container</extracomment>
        <translation>el archivo está incompleto: tiene %1 de %2 bytes</translation>
    </message>
    <message>
        <source>the file is damaged: it has %1 bytes, and its header says %2</source>
        <extracomment>core/container</extracomment>
        <translation>el archivo está dañado: tiene %1 bytes, pero su cabecera indica %2</translation>
    </message>
    <message>
        <source>the file is damaged: its checksum does not match</source>
        <extracomment>core/container</extracomment>
        <translation>el archivo está dañado: su suma de comprobación no coincide</translation>
    </message>
    <message>
        <source>Gives each 8×8 cell only the bits that its detail needs, mips included; takes the least memory, and has a costly shader.</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Da a cada celda de 8×8 solo los bits que su detalle necesita, mips incluidos; es el que menos memoria ocupa, pero su shader es costoso.</translation>
    </message>
    <message>
        <source>Spare smooth areas</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Cuidar las zonas lisas</translation>
    </message>
    <message>
        <source>Moves bits from busy areas, which hide errors, to smooth ones, which show them. 0 gives the highest PSNR, and 1 the highest SSIM.</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Pasa bits de las zonas con mucho detalle, que ocultan los errores, a las lisas, que los muestran. 0 da la mayor PSNR y 1 el mayor SSIM.</translation>
    </message>
    <message>
        <source>Most symbols in a cell</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Máximo de símbolos por celda</translation>
    </message>
    <message>
        <source>The shader reads a cell&apos;s symbols one by one, so this caps the time of the slowest sample. Lower values blur the busiest cells; 256 is no limit.</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>El shader lee los símbolos de una celda uno a uno, así que esto limita el tiempo de la muestra más lenta. Los valores bajos difuminan las celdas con más detalle; 256 es sin límite.</translation>
    </message>
    <message>
        <source>Bits per cell</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Bits por celda</translation>
    </message>
    <message>
        <source>Transforms</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Transformadas</translation>
    </message>
    <message>
        <source>Blue cells are coded as waves, yellow ones as hard edges, and black ones are flat.</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Las celdas azules se codifican como ondas, las amarillas como bordes duros y las negras son uniformes.</translation>
    </message>
    <message>
        <source>the payload is damaged: its header is not one that dct writes</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>la carga útil está dañada: su cabecera no es de las que escribe dct</translation>
    </message>
    <message>
        <source>the payload is damaged: level %1 is not where it should be</source>
        <extracomment>core/codecs/dct
----------
core/codecs/fractal
----------
core/codecs/nodal</extracomment>
        <translation>la carga útil está dañada: el nivel %1 no está donde debería</translation>
    </message>
    <message>
        <source>the payload is damaged: it is too short for its size</source>
        <extracomment>core/codecs/dct
----------
core/codecs/fractal
----------
core/codecs/nodal</extracomment>
        <translation>la carga útil está dañada: es demasiado corta para su tamaño</translation>
    </message>
    <message>
        <source>Cells (%)</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Celdas (%)</translation>
    </message>
    <message>
        <source>Quantiser step</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Paso de cuantificación</translation>
    </message>
    <message>
        <source>Bits in a cell, on average</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Media de bits por celda</translation>
    </message>
    <message>
        <source>Symbols in a cell, on average</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Media de símbolos por celda</translation>
    </message>
    <message>
        <source>Empty cells (%)</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Celdas vacías (%)</translation>
    </message>
    <message>
        <source>Hard-edged cells (%)</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Celdas de bordes duros (%)</translation>
    </message>
    <message>
        <source>Levels that cost nothing</source>
        <extracomment>core/codecs/dct
----------
core/codecs/fractal</extracomment>
        <translation>Niveles sin coste</translation>
    </message>
    <message>
        <source>Symbols per cell</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Símbolos por celda</translation>
    </message>
    <message>
        <source>Symbols</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Símbolos</translation>
    </message>
    <message>
        <source>Bits</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Bits</translation>
    </message>
    <message>
        <source>Cell</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Celda</translation>
    </message>
    <message>
        <source>(%1, %2) of level %3</source>
        <extracomment>core/codecs/dct
----------
core/codecs/fractal</extracomment>
        <translation>(%1, %2) del nivel %3</translation>
    </message>
    <message>
        <source>Transform</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Transformada</translation>
    </message>
    <message>
        <source>none: the cell is flat</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>ninguna: la celda es uniforme</translation>
    </message>
    <message>
        <source>Haar, for hard edges</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Haar, para bordes duros</translation>
    </message>
    <message>
        <source>cosine</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>coseno</translation>
    </message>
    <message>
        <source>Read as</source>
        <extracomment>core/codecs/dct
----------
core/codecs/fractal</extracomment>
        <translation>Se lee como</translation>
    </message>
    <message>
        <source>the mean of %1×%1 texels</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>la media de %1×%1 téxeles</translation>
    </message>
    <message>
        <source>Coefficients</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Coeficientes</translation>
    </message>
    <message>
        <source>Frequency: across + 8 × down</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Frecuencia: horizontal + 8 × vertical</translation>
    </message>
    <message>
        <source>Axis %1</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Eje %1</translation>
    </message>
    <message>
        <source>Repeats each block&apos;s own shape inside it, so one block gives three mip levels; cheap to sample, and good only for smooth images.</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>Repite dentro de cada bloque su propia forma, de modo que un bloque da tres niveles mip; es barato de muestrear y solo sirve para imágenes suaves.</translation>
    </message>
    <message>
        <source>Normal map detail</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>Detalle del mapa de normales</translation>
    </message>
    <message>
        <source>X and Y can share a block, which keeps only the fine detail that they have in common, or have one each at twice the size. Automatic shares unless a target asks for more. Other textures ignore this.</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>X e Y pueden compartir un bloque, que solo conserva el detalle fino que tienen en común, o tener uno cada una con el doble de tamaño. Automático comparte salvo que un objetivo exija más. Las demás texturas ignoran este ajuste.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <extracomment>core/codecs/fractal
----------
core/codecs/hardware
----------
core/codecs/nodal
----------
core/codecs/runs
----------
core/codecs/wavelet</extracomment>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Shared by X and Y</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>Compartido por X e Y</translation>
    </message>
    <message>
        <source>Separate for X and Y</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>Separado para X e Y</translation>
    </message>
    <message>
        <source>Scales</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>Escalas</translation>
    </message>
    <message>
        <source>How strongly each quarter of a block repeats the block&apos;s shape: black not at all, then blue, red and yellow.</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>Con qué fuerza repite cada cuarto de un bloque la forma del bloque: negro, nada; luego azul, rojo y amarillo.</translation>
    </message>
    <message>
        <source>the payload is damaged: its blocks do not suit its channels</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>la carga útil está dañada: sus bloques no corresponden a sus canales</translation>
    </message>
    <message>
        <source>%1: mean</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>%1: media</translation>
    </message>
    <message>
        <source>Y %1, U %2, V %3</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>Y %1, U %2, V %3</translation>
    </message>
    <message>
        <source>%1: differences</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>%1: diferencias</translation>
    </message>
    <message>
        <source>%1: scales</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>%1: escalas</translation>
    </message>
    <message>
        <source>%1 (here %2)</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>%1 (aquí %2)</translation>
    </message>
    <message>
        <source>Quadrants (%)</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>Cuadrantes (%)</translation>
    </message>
    <message>
        <source>Scale</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>Escala</translation>
    </message>
    <message>
        <source>Differences</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>Diferencias</translation>
    </message>
    <message>
        <source>Steps from the block&apos;s mean</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>Pasos desde la media del bloque</translation>
    </message>
    <message>
        <source>Bits for each 4×4 block</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>Bits por bloque de 4×4</translation>
    </message>
    <message>
        <source>Least difference</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>Diferencia mínima</translation>
    </message>
    <message>
        <source>Difference step</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>Paso de diferencia</translation>
    </message>
    <message>
        <source>mean + difference + scale × difference</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>media + diferencia + escala × diferencia</translation>
    </message>
    <message>
        <source>mean + difference</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>media + diferencia</translation>
    </message>
    <message>
        <source>mean</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>media</translation>
    </message>
    <message>
        <source>Block</source>
        <extracomment>core/codecs/fractal
----------
core/codecs/hardware
----------
core/codecs/nodal
----------
core/codecs/runs</extracomment>
        <translation>Bloque</translation>
    </message>
    <message>
        <source>Colour</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>Color</translation>
    </message>
    <message>
        <source>Alpha</source>
        <extracomment>core/codecs/fractal
----------
core/codecs/hardware/decode</extracomment>
        <translation>Alfa</translation>
    </message>
    <message>
        <source>ASTC keeps a normal&apos;s X in red and its Y in alpha; the shader rebuilds Z</source>
        <extracomment>core/codecs/hardware/encode</extracomment>
        <translation>ASTC guarda la X de una normal en el rojo y su Y en el alfa; el shader reconstruye Z</translation>
    </message>
    <message>
        <source>%1×%2 (%3 bpp)</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>%1×%2 (%3 bpp)</translation>
    </message>
    <message>
        <source>The hardware format of phones and tablets, from 0.89 to 8 bits a texel; it holds any texture and needs no shader code.</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>El formato de hardware de teléfonos y tabletas, de 0,89 a 8 bits por téxel; admite cualquier textura y no necesita código de shader.</translation>
    </message>
    <message>
        <source>Block size</source>
        <extracomment>core/codecs/hardware
----------
core/codecs/nodal
----------
core/codecs/runs</extracomment>
        <translation>Tamaño de bloque</translation>
    </message>
    <message>
        <source>Every block takes 16 bytes, so larger blocks give a smaller and softer texture. Automatic follows the target, and is 6×6 without one.</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>Cada bloque ocupa 16 bytes, así que los bloques grandes dan una textura más pequeña y menos nítida. Automático sigue el objetivo y, sin él, es 6×6.</translation>
    </message>
    <message>
        <source>Partitions</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Particiones</translation>
    </message>
    <message>
        <source>How many separate colour ranges each block needs: black for a flat block, then brighter from one to four.</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Cuántos rangos de color distintos necesita cada bloque: negro para un bloque uniforme y más claro de uno a cuatro.</translation>
    </message>
    <message>
        <source>Flat</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Uniforme</translation>
    </message>
    <message>
        <source>Invalid</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>No válido</translation>
    </message>
    <message>
        <source>Endpoint levels</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Niveles de los extremos</translation>
    </message>
    <message>
        <source>Weight grid</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Rejilla de pesos</translation>
    </message>
    <message>
        <source>Weight levels</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Niveles de los pesos</translation>
    </message>
    <message>
        <source>Weight planes</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Planos de pesos</translation>
    </message>
    <message>
        <source>the ASTC library failed with %1</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>la biblioteca ASTC falló con %1</translation>
    </message>
    <message>
        <source>Block ranges</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Rangos de bloque</translation>
    </message>
    <message>
        <source>How widely the values in each block are spread. Brighter blocks have coarser steps, and lose more.</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Cuánto se dispersan los valores de cada bloque. Los bloques más claros tienen pasos más gruesos y pierden más.</translation>
    </message>
    <message>
        <source>(%1, %2, %3)</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>(%1, %2, %3)</translation>
    </message>
    <message>
        <source>Colour endpoints</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Extremos de color</translation>
    </message>
    <message>
        <source>Alpha endpoints</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Extremos de alfa</translation>
    </message>
    <message>
        <source>Red endpoints</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Extremos de rojo</translation>
    </message>
    <message>
        <source>Green endpoints</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Extremos de verde</translation>
    </message>
    <message>
        <source>The usual desktop hardware format for colour, opaque or cut out, at 4 bits a texel.</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>El formato de hardware de escritorio habitual para color, opaco o recortado, con 4 bits por téxel.</translation>
    </message>
    <message>
        <source>The desktop hardware format for colour with smooth alpha, at 8 bits a texel.</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>El formato de hardware de escritorio para color con alfa gradual, con 8 bits por téxel.</translation>
    </message>
    <message>
        <source>The desktop hardware format for one channel, such as roughness or height, at 4 bits a texel.</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>El formato de hardware de escritorio para un canal, como rugosidad o altura, con 4 bits por téxel.</translation>
    </message>
    <message>
        <source>The desktop hardware format for normal maps, at 8 bits a texel.</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>El formato de hardware de escritorio para mapas de normales, con 8 bits por téxel.</translation>
    </message>
    <message>
        <source>%1×%2 will not load in Direct3D or WebGL, which need each side of a BC texture to be a multiple of 4</source>
        <extracomment>core/codecs/hardware/encode
----------
core/pipeline</extracomment>
        <translation>%1×%2 no se cargará en Direct3D ni en WebGL, que exigen que cada lado de una textura BC sea múltiplo de 4</translation>
    </message>
    <message>
        <source>bc1 makes each texel opaque or transparent; bc3 keeps partial alpha</source>
        <extracomment>core/codecs/hardware/encode
----------
core/pipeline</extracomment>
        <translation>bc1 vuelve cada téxel opaco o transparente; bc3 conserva el alfa parcial</translation>
    </message>
    <message>
        <source>bc5 keeps grey in red and alpha in green</source>
        <extracomment>core/codecs/hardware/encode</extracomment>
        <translation>bc5 guarda el gris en el rojo y el alfa en el verde</translation>
    </message>
    <message>
        <source>%1 does not hold normal maps; use bc5 or astc</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>%1 no admite mapas de normales; use bc5 o astc</translation>
    </message>
    <message>
        <source>bc1 cannot hold data with alpha, since it blackens transparent texels; use bc3 or astc</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>bc1 no admite datos con alfa, porque ennegrece los téxeles transparentes; use bc3 o astc</translation>
    </message>
    <message>
        <source>bc4 holds only grey without alpha; use bc1, bc3 or astc</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>bc4 solo admite gris sin alfa; use bc1, bc3 o astc</translation>
    </message>
    <message>
        <source>Blocks</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>Bloques</translation>
    </message>
    <message>
        <source>Bits a texel in each level</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>Bits por téxel en cada nivel</translation>
    </message>
    <message>
        <source>Transfer function</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>Función de transferencia</translation>
    </message>
    <message>
        <source>Swizzle</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>Asignación de canales</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <extracomment>core/codecs/hardware
----------
core/codecs/runs</extracomment>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>the image is %1×%2, so it has no texels</source>
        <extracomment>core/image</extracomment>
        <translation>la imagen es de %1×%2, así que no tiene téxeles</translation>
    </message>
    <message>
        <source>the image is %1×%2, and the limit is %3 a side; scale it down</source>
        <extracomment>core/image</extracomment>
        <translation>la imagen es de %1×%2 y el límite es %3 por lado; redúzcala</translation>
    </message>
    <message>
        <source>a normal map holds only X and Y, so the alpha channel is left out; the kind data keeps it</source>
        <extracomment>core/image</extracomment>
        <translation>un mapa de normales solo guarda X e Y, así que se omite el canal alfa; el tipo «datos» lo conserva</translation>
    </message>
    <message>
        <source>%1% of the normals are not of unit length or point backwards, so their rebuilt Z differs from the source&apos;s; the kind data keeps Z</source>
        <extracomment>core/image</extracomment>
        <translation>el %1 % de las normales no son unitarias o apuntan hacia atrás, así que su Z reconstruida difiere de la original; el tipo «datos» conserva Z</translation>
    </message>
    <message>
        <source>16-bit values are rounded to 8 bits</source>
        <extracomment>core/image</extracomment>
        <translation>los valores de 16 bits se redondean a 8 bits</translation>
    </message>
    <message>
        <source>compression %1 with %2 bits a pixel</source>
        <extracomment>core/io</extracomment>
        <translation>compresión %1 con %2 bits por píxel</translation>
    </message>
    <message>
        <source>a pixel is outside its palette</source>
        <extracomment>core/io</extracomment>
        <translation>un píxel está fuera de su paleta</translation>
    </message>
    <message>
        <source>cannot be read: it is a device</source>
        <extracomment>core/io</extracomment>
        <translation>no se puede leer: es un dispositivo</translation>
    </message>
    <message>
        <source>the ICC colour profile is not sRGB and was not applied; stored values are kept</source>
        <extracomment>core/io</extracomment>
        <translation>el perfil de color ICC no es sRGB y no se aplicó; se conservan los valores guardados</translation>
    </message>
    <message>
        <source>CMYK was converted to RGB without a colour profile</source>
        <extracomment>core/io</extracomment>
        <translation>CMYK se convirtió a RGB sin perfil de color</translation>
    </message>
    <message>
        <source>cannot be written: it is read-only</source>
        <extracomment>core/io</extracomment>
        <translation>no se puede escribir: es de solo lectura</translation>
    </message>
    <message>
        <source>the output would overwrite the input; choose another name</source>
        <extracomment>core/io</extracomment>
        <translation>la salida sobrescribiría la entrada; elija otro nombre</translation>
    </message>
    <message>
        <source>no such file or folder</source>
        <extracomment>core/io</extracomment>
        <translation>no existe el archivo o la carpeta</translation>
    </message>
    <message>
        <source>the disk is full</source>
        <extracomment>core/io</extracomment>
        <translation>el disco está lleno</translation>
    </message>
    <message>
        <source>permission denied</source>
        <extracomment>core/io</extracomment>
        <translation>permiso denegado</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <extracomment>core/io</extracomment>
        <translation>es una carpeta</translation>
    </message>
    <message>
        <source>a part of its path is not a folder</source>
        <extracomment>core/io</extracomment>
        <translation>una parte de su ruta no es una carpeta</translation>
    </message>
    <message>
        <source>the %1 file is truncated: it ends before its data does</source>
        <extracomment>core/io</extracomment>
        <translation>el archivo %1 está truncado: termina antes que sus datos</translation>
    </message>
    <message>
        <source>the %1 file is damaged: %2</source>
        <extracomment>core/io</extracomment>
        <translation>el archivo %1 está dañado: %2</translation>
    </message>
    <message>
        <source>this kind of %1 file is not supported: %2</source>
        <extracomment>core/io</extracomment>
        <translation>no se admite este tipo de archivo %1: %2</translation>
    </message>
    <message>
        <source>this is a Git LFS pointer, not the file itself; run &apos;git lfs pull&apos;</source>
        <extracomment>core/io</extracomment>
        <translation>esto es un puntero de Git LFS, no el archivo en sí; ejecute «git lfs pull»</translation>
    </message>
    <message>
        <source>cannot be written: %1</source>
        <extracomment>core/io</extracomment>
        <translation>no se puede escribir: %1</translation>
    </message>
    <message>
        <source>it has %1 channels</source>
        <extracomment>core/io</extracomment>
        <translation>tiene %1 canales</translation>
    </message>
    <message>
        <source>it has more than %1 scans</source>
        <extracomment>core/io</extracomment>
        <translation>tiene más de %1 pasadas</translation>
    </message>
    <message>
        <source>the image was turned upright, as its EXIF orientation (%1) asks</source>
        <extracomment>core/io</extracomment>
        <translation>la imagen se enderezó según su orientación EXIF (%1)</translation>
    </message>
    <message>
        <source>it does not start with a header</source>
        <extracomment>core/io</extracomment>
        <translation>no empieza con una cabecera</translation>
    </message>
    <message>
        <source>a checksum is wrong</source>
        <extracomment>core/io</extracomment>
        <translation>una suma de comprobación es incorrecta</translation>
    </message>
    <message>
        <source>the colour space is not sRGB and was not applied; stored values are kept</source>
        <extracomment>core/io</extracomment>
        <translation>el espacio de color no es sRGB y no se aplicó; se conservan los valores guardados</translation>
    </message>
    <message>
        <source>the gamma of %1 is not that of sRGB and was not applied; stored values are kept</source>
        <extracomment>core/io</extracomment>
        <translation>la gamma de %1 no es la de sRGB y no se aplicó; se conservan los valores guardados</translation>
    </message>
    <message>
        <source>its channels do not suit its colour mode</source>
        <extracomment>core/io</extracomment>
        <translation>sus canales no corresponden a su modo de color</translation>
    </message>
    <message>
        <source>it has no merged image; save it with &apos;Maximize Compatibility&apos; on</source>
        <extracomment>core/io</extracomment>
        <translation>no tiene imagen compuesta; guárdelo con «Maximizar compatibilidad» activado</translation>
    </message>
    <message>
        <source>a run passes the end of its row</source>
        <extracomment>core/io</extracomment>
        <translation>una racha sobrepasa el final de su fila</translation>
    </message>
    <message>
        <source>its merged image has compression %1</source>
        <extracomment>core/io</extracomment>
        <translation>su imagen compuesta tiene la compresión %1</translation>
    </message>
    <message>
        <source>its palette is incomplete</source>
        <extracomment>core/io</extracomment>
        <translation>su paleta está incompleta</translation>
    </message>
    <message>
        <source>its rows are interleaved</source>
        <extracomment>core/io</extracomment>
        <translation>sus filas están entrelazadas</translation>
    </message>
    <message>
        <source>the file says that its last channel is not alpha, so that is left out</source>
        <extracomment>core/io</extracomment>
        <translation>el archivo indica que su último canal no es alfa, así que se omite</translation>
    </message>
    <message>
        <source>compression %1</source>
        <extracomment>core/container
----------
core/io</extracomment>
        <translation>compresión %1</translation>
    </message>
    <message>
        <source>its strips or tiles are far larger than the image</source>
        <extracomment>core/io</extracomment>
        <translation>sus tiras o teselas son mucho mayores que la imagen</translation>
    </message>
    <message>
        <source>the file holds several images, and only the first is read</source>
        <extracomment>core/io</extracomment>
        <translation>el archivo contiene varias imágenes y solo se lee la primera</translation>
    </message>
    <message>
        <source>its pixels are missing</source>
        <extracomment>core/io</extracomment>
        <translation>faltan sus píxeles</translation>
    </message>
    <message>
        <source>this is a packed texture (%1), not a source image; decode it first</source>
        <extracomment>core/io</extracomment>
        <translation>esto es una textura empaquetada (%1), no una imagen de origen; decodifíquela primero</translation>
    </message>
    <message>
        <source>%1 images are not supported; save it as PNG</source>
        <extracomment>core/io</extracomment>
        <translation>no se admiten imágenes %1; guárdela como PNG</translation>
    </message>
    <message>
        <source>its pixels cannot be decoded</source>
        <extracomment>core/io</extracomment>
        <translation>sus píxeles no se pueden decodificar</translation>
    </message>
    <message>
        <source>its chunks do not fit together</source>
        <extracomment>core/io</extracomment>
        <translation>sus fragmentos no encajan entre sí</translation>
    </message>
    <message>
        <source>How far apart the nodes are. Closer nodes follow changes of colour better, and take more memory. Automatic lets the target choose, and is 4 without one.</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>La distancia entre nodos. Los nodos más próximos siguen mejor los cambios de color y ocupan más memoria. Automático deja que decida el objetivo y, sin él, es 4.</translation>
    </message>
    <message>
        <source>2×2 texels</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>2×2 téxeles</translation>
    </message>
    <message>
        <source>4×4 texels</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>4×4 téxeles</translation>
    </message>
    <message>
        <source>8×8 texels</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>8×8 téxeles</translation>
    </message>
    <message>
        <source>Node colour</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>Color de nodo</translation>
    </message>
    <message>
        <source>The bits of red, green and blue at a node. Full depth avoids bands in smooth shading. Alpha, grey and normals always have full depth. Automatic lets the target choose, and is 5, 6 and 5 without one.</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>Los bits de rojo, verde y azul de un nodo. La profundidad completa evita bandas en los degradados. El alfa, el gris y las normales siempre la tienen. Automático deja que decida el objetivo y, sin él, es 5, 6 y 5.</translation>
    </message>
    <message>
        <source>5, 6 and 5 bits</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>5, 6 y 5 bits</translation>
    </message>
    <message>
        <source>Full depth</source>
        <extracomment>core/codecs/nodal
----------
core/codecs/runs</extracomment>
        <translation>Profundidad completa</translation>
    </message>
    <message>
        <source>Colour distance</source>
        <extracomment>core/codecs/nodal
----------
core/codecs/runs</extracomment>
        <translation>Distancia de color</translation>
    </message>
    <message>
        <source>How colours are compared. RGB gives the highest PSNR. Weighted RGB favours brightness over hue, and CIE Luv follows the eye in both.</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>Cómo se comparan los colores. RGB da la mayor PSNR. RGB ponderado favorece el brillo frente al tono, y CIE Luv sigue al ojo en ambos.</translation>
    </message>
    <message>
        <source>RGB</source>
        <extracomment>core/codecs/nodal
----------
core/codecs/runs</extracomment>
        <translation>RGB</translation>
    </message>
    <message>
        <source>Weighted RGB</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>RGB ponderado</translation>
    </message>
    <message>
        <source>CIE Luv</source>
        <extracomment>core/codecs/nodal
----------
core/codecs/runs</extracomment>
        <translation>CIE Luv</translation>
    </message>
    <message>
        <source>Gives each texel one of the four colours at the corners of its block; the cheapest shader, and good for sharp edges between unlike colours.</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>Da a cada téxel uno de los cuatro colores de las esquinas de su bloque; es el shader más ligero y va bien con bordes nítidos entre colores distintos.</translation>
    </message>
    <message>
        <source>Nodes and corners</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>Nodos y esquinas</translation>
    </message>
    <message>
        <source>The corner that each texel chose: orange top left, blue top right, green bottom left and purple bottom right. On levels of up to 2048 texels a side, dots mark the nodes.</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>La esquina que eligió cada téxel: naranja, arriba a la izquierda; azul, arriba a la derecha; verde, abajo a la izquierda; y morado, abajo a la derecha. En niveles de hasta 2048 téxeles por lado, unos puntos marcan los nodos.</translation>
    </message>
    <message>
        <source>Node colours</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>Colores de los nodos</translation>
    </message>
    <message>
        <source>The colour that is stored at each node.</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>El color guardado en cada nodo.</translation>
    </message>
    <message>
        <source>the payload is damaged: its block size or node format is not valid</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>la carga útil está dañada: su tamaño de bloque o su formato de nodo no es válido</translation>
    </message>
    <message>
        <source>Top left</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>Arriba a la izquierda</translation>
    </message>
    <message>
        <source>Top right</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>Arriba a la derecha</translation>
    </message>
    <message>
        <source>Bottom left</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>Abajo a la izquierda</translation>
    </message>
    <message>
        <source>Bottom right</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>Abajo a la derecha</translation>
    </message>
    <message>
        <source>Bits of each channel of a node</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>Bits de cada canal de un nodo</translation>
    </message>
    <message>
        <source>Nodes</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>Nodos</translation>
    </message>
    <message>
        <source>Nodes that no texel chose</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>Nodos que ningún téxel eligió</translation>
    </message>
    <message>
        <source>Corners that a block uses</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>Esquinas que usa un bloque</translation>
    </message>
    <message>
        <source>Corners</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>Esquinas</translation>
    </message>
    <message>
        <source>Blocks (%)</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>Bloques (%)</translation>
    </message>
    <message>
        <source>Corners that texels chose</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>Esquinas elegidas por los téxeles</translation>
    </message>
    <message>
        <source>Corner</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>Esquina</translation>
    </message>
    <message>
        <source>Texels (%)</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>Téxeles (%)</translation>
    </message>
    <message>
        <source>(%1, %2)</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>(%1, %2)</translation>
    </message>
    <message>
        <source>Corner chosen</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>Esquina elegida</translation>
    </message>
    <message>
        <source>%1 at node (%2, %3)</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>%1 en el nodo (%2, %3)</translation>
    </message>
    <message>
        <source>%1 texels</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>%1 téxeles</translation>
    </message>
    <message>
        <source>Run colour</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Color de racha</translation>
    </message>
    <message>
        <source>How a run stores its colour. Bits saved here pay for more runs. Automatic weighs palettes of every size against every bit depth.</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Cómo guarda su color una racha. Los bits que se ahorran aquí permiten más rachas. Automático compara paletas de todos los tamaños con todas las profundidades de bits.</translation>
    </message>
    <message>
        <source>6 bits a channel</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>6 bits por canal</translation>
    </message>
    <message>
        <source>YUV</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>YUV</translation>
    </message>
    <message>
        <source>Palette</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Paleta</translation>
    </message>
    <message>
        <source>Scan</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Recorrido</translation>
    </message>
    <message>
        <source>The path that runs follow through a block. The Hilbert and Moore curves make compact runs and suit most images. Rows and columns suit stripes.</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>El camino que siguen las rachas por un bloque. Las curvas de Hilbert y de Moore dan rachas compactas y convienen a casi todas las imágenes. Las filas y las columnas convienen a las franjas.</translation>
    </message>
    <message>
        <source>Hilbert curve</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Curva de Hilbert</translation>
    </message>
    <message>
        <source>Moore curve</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Curva de Moore</translation>
    </message>
    <message>
        <source>Z-order</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Orden Z</translation>
    </message>
    <message>
        <source>Rows</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Filas</translation>
    </message>
    <message>
        <source>Columns</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Columnas</translation>
    </message>
    <message>
        <source>Rows within tiles</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Filas dentro de teselas</translation>
    </message>
    <message>
        <source>How colours are compared when runs are chosen. RGB gives the highest PSNR. CIE Luv is nearer to the eye, and spends more on changes of hue.</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Cómo se comparan los colores al elegir las rachas. RGB da la mayor PSNR. CIE Luv se acerca más al ojo y gasta más en los cambios de tono.</translation>
    </message>
    <message>
        <source>Partition</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Partición</translation>
    </message>
    <message>
        <source>Optimal finds the runs with the least error. Greedy is the paper&apos;s method, for comparison: it keeps joining the two most alike neighbours.</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Óptima encuentra las rachas con menos error. Voraz es el método del artículo, para comparar: une una y otra vez las dos vecinas más parecidas.</translation>
    </message>
    <message>
        <source>Optimal</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Óptima</translation>
    </message>
    <message>
        <source>Greedy merge</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Fusión voraz</translation>
    </message>
    <message>
        <source>Stores runs of one colour along a winding path, so flat areas cost almost nothing; good for atlases, flat art, masks and light maps, and it can be lossless.</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Guarda rachas de un solo color a lo largo de un camino sinuoso, de modo que las zonas uniformes casi no cuestan; va bien con atlas, gráficos planos, máscaras y mapas de luz, y puede ser sin pérdida.</translation>
    </message>
    <message>
        <source>Runs</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Rachas</translation>
    </message>
    <message>
        <source>Each run in a colour of its own.</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Cada racha con un color propio.</translation>
    </message>
    <message>
        <source>Run lengths</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Longitudes de racha</translation>
    </message>
    <message>
        <source>Where the bits go: white for runs of one texel, through red and blue, to black for a whole block.</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Adónde van los bits: blanco para rachas de un téxel, pasando por rojo y azul, hasta negro para un bloque entero.</translation>
    </message>
    <message>
        <source>colour=%1 does not apply to %2 textures, so the layout was chosen freely</source>
        <extracomment>core/codecs/runs/encode</extracomment>
        <translation>colour=%1 no se aplica a texturas %2, así que la disposición se eligió libremente</translation>
    </message>
    <message>
        <source>the error bound needs more colours than a palette holds, so each run stores its own</source>
        <extracomment>core/codecs/runs/encode</extracomment>
        <translation>el límite de error exige más colores de los que caben en una paleta, así que cada racha guarda el suyo</translation>
    </message>
    <message>
        <source>the runs have a scan, block size or colour layout that does not exist</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>las rachas tienen un recorrido, un tamaño de bloque o una disposición de color que no existe</translation>
    </message>
    <message>
        <source>the index of level %1 lies outside the payload</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>el índice del nivel %1 queda fuera de la carga útil</translation>
    </message>
    <message>
        <source>Texels in a run</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Téxeles por racha</translation>
    </message>
    <message>
        <source>Share of runs (%)</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Rachas (%)</translation>
    </message>
    <message>
        <source>Share of texels (%)</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Téxeles (%)</translation>
    </message>
    <message>
        <source>Texels in a block</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Téxeles por bloque</translation>
    </message>
    <message>
        <source>Colour layout</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Disposición de color</translation>
    </message>
    <message>
        <source>Colours in the palette</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Colores de la paleta</translation>
    </message>
    <message>
        <source>Mean run length</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Longitud media de racha</translation>
    </message>
    <message>
        <source>Bits for a run</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Bits por racha</translation>
    </message>
    <message>
        <source>Index bits for a block</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Bits de índice por bloque</translation>
    </message>
    <message>
        <source>Mean search steps</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Media de pasos de búsqueda</translation>
    </message>
    <message>
        <source>Place in the scan</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Posición en el recorrido</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>Run</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Racha</translation>
    </message>
    <message>
        <source>Run length</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Longitud de la racha</translation>
    </message>
    <message>
        <source>Bits in the block</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Bits del bloque</translation>
    </message>
    <message>
        <source>Search steps</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Pasos de búsqueda</translation>
    </message>
    <message>
        <source>Palette entry</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Entrada de la paleta</translation>
    </message>
    <message>
        <source>Runs of this block</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Rachas de este bloque</translation>
    </message>
    <message>
        <source>Texels</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Téxeles</translation>
    </message>
    <message>
        <source>Splits the image into coarse and fine detail and gives each the bits that it deserves; good for natural detail at any rate, with its first mips included.</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Divide la imagen en detalle grueso y fino y da a cada uno los bits que merece; va bien con el detalle natural a cualquier tasa e incluye sus primeros mips.</translation>
    </message>
    <message>
        <source>Subbands</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Subbandas</translation>
    </message>
    <message>
        <source>The stored subbands side by side, coarsest at the top left: brightness on the left, and alpha and colour on the right. Dark blue ones were discarded. Point at one for its histogram.</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Las subbandas guardadas, una junto a otra, con la más gruesa arriba a la izquierda: el brillo a la izquierda, y el alfa y el color a la derecha. Las de color azul oscuro se descartaron. Señale una para ver su histograma.</translation>
    </message>
    <message>
        <source>the subbands of level %1 run past the payload&apos;s end</source>
        <extracomment>core/codecs/wavelet/decode</extracomment>
        <translation>las subbandas del nivel %1 sobrepasan el final de la carga útil</translation>
    </message>
    <message>
        <source>a wavelet subband has the unknown mode %1</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>una subbanda wavelet tiene el modo desconocido %1</translation>
    </message>
    <message>
        <source>the wavelet header is damaged</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>la cabecera wavelet está dañada</translation>
    </message>
    <message>
        <source>Haar</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Haar</translation>
    </message>
    <message>
        <source>Biorthogonal 2.2</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Biortogonal 2.2</translation>
    </message>
    <message>
        <source>Biorthogonal 4.4</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Biortogonal 4.4</translation>
    </message>
    <message>
        <source>Pin %1</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Fijar %1</translation>
    </message>
    <message>
        <source>Stores this subband of the full-size image in one mode, and shares the remaining bits among the others.</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Guarda esta subbanda de la imagen a tamaño completo en un modo fijo y reparte los bits restantes entre las demás.</translation>
    </message>
    <message>
        <source>%1 has no effect, since this texture has no such subband</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>%1 no tiene efecto, porque esta textura no tiene esa subbanda</translation>
    </message>
    <message>
        <source>Same as brightness</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Igual que el brillo</translation>
    </message>
    <message>
        <source>Filter</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Filtro</translation>
    </message>
    <message>
        <source>Colour filter</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Filtro de color</translation>
    </message>
    <message>
        <source>The filter for hue and saturation, when it should differ from that for brightness.</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>El filtro para el tono y la saturación, cuando debe ser distinto del de brillo.</translation>
    </message>
    <message>
        <source>Brightness levels</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Niveles de brillo</translation>
    </message>
    <message>
        <source>How many times brightness, alpha and normals are split into coarse and fine detail. More levels reach lower rates and give more mips for free, and make the shader slower.</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Cuántas veces se dividen el brillo, el alfa y las normales en detalle grueso y fino. Más niveles alcanzan tasas más bajas y dan más mips gratis, pero ralentizan el shader.</translation>
    </message>
    <message>
        <source>Colour levels</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Niveles de color</translation>
    </message>
    <message>
        <source>How many times hue and saturation are split. More levels let colour take fewer bits.</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Cuántas veces se dividen el tono y la saturación. Con más niveles, el color ocupa menos bits.</translation>
    </message>
    <message>
        <source>Reconstruction</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Reconstrucción</translation>
    </message>
    <message>
        <source>How the shader puts the subbands together. The picture is the same; only the speed differs.</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Cómo combina el shader las subbandas. La imagen es la misma; solo cambia la velocidad.</translation>
    </message>
    <message>
        <source>Immediate</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Inmediata</translation>
    </message>
    <message>
        <source>Recursive</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Recursiva</translation>
    </message>
    <message>
        <source>Recursive with indirection</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Recursiva con indirección</translation>
    </message>
    <message>
        <source>Luma %1</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Luma %1</translation>
    </message>
    <message>
        <source>Alpha %1</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Alfa %1</translation>
    </message>
    <message>
        <source>Discarded</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Descartada</translation>
    </message>
    <message>
        <source>Local %1-bit</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Local de %1 bits</translation>
    </message>
    <message>
        <source>Uniform %1-bit</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Uniforme de %1 bits</translation>
    </message>
    <message>
        <source>Coefficients of %1</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Coeficientes de %1</translation>
    </message>
    <message>
        <source>Value</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Bits and mode of each subband</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Bits y modo de cada subbanda</translation>
    </message>
    <message>
        <source>Subband</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Subbanda</translation>
    </message>
    <message>
        <source>Bits per coefficient</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Bits por coeficiente</translation>
    </message>
    <message>
        <source>Subbands kept</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Subbandas conservadas</translation>
    </message>
    <message>
        <source>Derived mip levels</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Niveles mip derivados</translation>
    </message>
    <message>
        <source>Mode</source>
        <extracomment>core/codecs/hardware/decode
----------
core/codecs/wavelet</extracomment>
        <translation>Modo</translation>
    </message>
    <message>
        <source>Coefficient</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Coeficiente</translation>
    </message>
    <message>
        <source>%1 at %2, %3</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>%1 en %2, %3</translation>
    </message>
    <message>
        <source>Block range</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Rango del bloque</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <extracomment>app/batch
----------
core/codecs/wavelet</extracomment>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>this system gives no %1 context</source>
        <extracomment>gpu</extracomment>
        <translation>este sistema no ofrece un contexto de %1</translation>
    </message>
    <message>
        <source>the graphics driver cannot sample %1</source>
        <extracomment>gpu
----------
gpu/view</extracomment>
        <translation>el controlador gráfico no puede muestrear %1</translation>
    </message>
    <message>
        <source>the graphics driver refused the shader: %1</source>
        <extracomment>gpu
----------
gpu/view</extracomment>
        <translation>el controlador gráfico rechazó el shader: %1</translation>
    </message>
    <message>
        <source>the graphics driver has too little memory for the texture</source>
        <extracomment>gpu
----------
gpu/view</extracomment>
        <translation>el controlador gráfico no tiene memoria suficiente para la textura</translation>
    </message>
    <message>
        <source>a texture of %1×%2 is past the graphics driver&apos;s limit of %3 a side</source>
        <extracomment>gpu</extracomment>
        <translation>una textura de %1×%2 supera el límite del controlador gráfico, de %3 por lado</translation>
    </message>
    <message>
        <source>the graphics driver cannot draw a picture of %1×%2</source>
        <extracomment>gpu/view</extracomment>
        <translation>el controlador gráfico no puede dibujar una imagen de %1×%2</translation>
    </message>
    <message>
        <source>the graphics driver cannot draw in the background</source>
        <extracomment>gpu/view</extracomment>
        <translation>el controlador gráfico no puede dibujar en segundo plano</translation>
    </message>
    <message>
        <source>level %1 cannot be derived from the subbands that it names</source>
        <extracomment>core/codecs/wavelet/decode</extracomment>
        <translation>el nivel %1 no se puede derivar de las subbandas que indica</translation>
    </message>
    <message>
        <source>Haar has the cheapest shader and shows blocks at low rates. Biorthogonal 2.2 is smoother and more accurate. Biorthogonal 4.4 helps only at low rates, and doubles the shader&apos;s cost.</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Haar tiene el shader más ligero y muestra bloques a tasas bajas. Biortogonal 2.2 es más suave y preciso. Biortogonal 4.4 solo ayuda a tasas bajas y duplica el coste del shader.</translation>
    </message>
    <message>
        <source>Per cent</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Porcentaje</translation>
    </message>
    <message>
        <source>this takes more memory than an uncompressed RGBA8 texture</source>
        <extracomment>core/pipeline</extracomment>
        <translation>esto ocupa más memoria que una textura RGBA8 sin comprimir</translation>
    </message>
    <message>
        <source>its file says so</source>
        <extracomment>app/batch</extracomment>
        <translation>así lo indica su archivo</translation>
    </message>
    <message>
        <source>the budget scales it down to %1×%2; against the full size it has %3 dB and a distance of %4</source>
        <extracomment>app/batch</extracomment>
        <translation>el presupuesto la reduce a %1×%2; frente al tamaño completo tiene %3 dB y una distancia de %4</translation>
    </message>
    <message>
        <source>its extension is not that of a type that Weft reads</source>
        <extracomment>app/batch</extracomment>
        <translation>su extensión no es de un tipo que Weft lea</translation>
    </message>
    <message>
        <source>an earlier batch wrote it</source>
        <extracomment>app/batch</extracomment>
        <translation>lo escribió un lote anterior</translation>
    </message>
    <message>
        <source>%1 has the same name, and is the source</source>
        <extracomment>app/batch</extracomment>
        <translation>%1 tiene el mismo nombre y es el origen</translation>
    </message>
    <message>
        <source>%1, cube</source>
        <extracomment>app/batch</extracomment>
        <translation>%1, cubo</translation>
    </message>
    <message>
        <source>%1, %2 layers</source>
        <extracomment>app/batch</extracomment>
        <translation>%1, %2 capas</translation>
    </message>
    <message>
        <source>Skipped</source>
        <extracomment>app/batch</extracomment>
        <translation>Omitidos</translation>
    </message>
    <message>
        <source>Below their aim, and marked in amber: %1.</source>
        <extracomment>app/batch</extracomment>
        <translation>Por debajo de su meta, marcadas en ámbar: %1.</translation>
    </message>
    <message>
        <source>Skipped, and listed at the end: %1.</source>
        <extracomment>app/batch</extracomment>
        <translation>Omitidos, con su lista al final: %1.</translation>
    </message>
    <message>
        <source>The default aims for both %1 dB and high quality, and takes the nearest when that is out of reach. A target of %1 dB asks for the PSNR alone, so its result may be smaller and look worse, and it fails when it cannot be met.</source>
        <extracomment>app/batch</extracomment>
        <translation>Por omisión se buscan a la vez %1 dB y calidad alta, y se toma lo más cercano si no se alcanzan. Un objetivo de %1 dB solo pide la PSNR, así que su resultado puede ser más pequeño y verse peor, y falla cuando no se puede cumplir.</translation>
    </message>
    <message>
        <source>A fixed-rate codec that is named alone, without a target, uses its usual format whatever the error. With a target such as %1 dB it uses the smallest format that meets it.</source>
        <extracomment>app/batch</extracomment>
        <translation>Un códec de tasa fija que se indica solo, sin objetivo, usa su formato habitual sea cual sea el error. Con un objetivo como %1 dB, usa el formato más pequeño que lo cumple.</translation>
    </message>
    <message>
        <source>Worst place: original, compressed</source>
        <extracomment>app/batch</extracomment>
        <translation>Peor zona: original, comprimida</translation>
    </message>
    <message>
        <source>Quality</source>
        <extracomment>app/batch</extracomment>
        <translation>Calidad</translation>
    </message>
    <message>
        <source>Kind</source>
        <extracomment>app/batch</extracomment>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Aim</source>
        <extracomment>app/batch</extracomment>
        <translation>Meta</translation>
    </message>
    <message>
        <source>Original, around %1, %2</source>
        <extracomment>app/batch</extracomment>
        <translation>Original, en torno a %1, %2</translation>
    </message>
    <message>
        <source>Compressed, around %1, %2</source>
        <extracomment>app/batch</extracomment>
        <translation>Comprimida, en torno a %1, %2</translation>
    </message>
    <message>
        <source>it holds normals and something in its alpha, which the kind normal would drop</source>
        <extracomment>app/batch</extracomment>
        <translation>contiene normales y algo en su alfa, que el tipo normal descartaría</translation>
    </message>
    <message>
        <source>its normals point every way, as object-space normals do</source>
        <extracomment>app/batch</extracomment>
        <translation>sus normales apuntan en todas direcciones, como las del espacio de objeto</translation>
    </message>
    <message>
        <source>its name says &apos;%1&apos;</source>
        <extracomment>app/batch</extracomment>
        <translation>su nombre dice «%1»</translation>
    </message>
    <message>
        <source>its name says &apos;%1&apos;, but it looks like a picture</source>
        <extracomment>app/batch</extracomment>
        <translation>su nombre dice «%1», pero parece una imagen en color</translation>
    </message>
    <message>
        <source>its name says &apos;%1&apos;, and it is grey</source>
        <extracomment>app/batch</extracomment>
        <translation>su nombre dice «%1» y es gris</translation>
    </message>
    <message>
        <source>its name says &apos;%1&apos;, and its channels are unrelated</source>
        <extracomment>app/batch</extracomment>
        <translation>su nombre dice «%1» y sus canales no guardan relación</translation>
    </message>
    <message>
        <source>its samples are floats</source>
        <extracomment>app/batch</extracomment>
        <translation>sus muestras son de coma flotante</translation>
    </message>
    <message>
        <source>its texels are unit vectors</source>
        <extracomment>app/batch</extracomment>
        <translation>sus téxeles son vectores unitarios</translation>
    </message>
    <message>
        <source>it has one channel</source>
        <extracomment>app/batch</extracomment>
        <translation>tiene un solo canal</translation>
    </message>
    <message>
        <source>nothing says otherwise</source>
        <extracomment>app/batch</extracomment>
        <translation>nada indica lo contrario</translation>
    </message>
    <message>
        <source>at most %1 bpp</source>
        <extracomment>app/batch</extracomment>
        <translation>como máximo %1 bpp</translation>
    </message>
    <message>
        <source>%1 dB alone</source>
        <extracomment>app/batch</extracomment>
        <translation>solo %1 dB</translation>
    </message>
    <message>
        <source>an error of at most %1</source>
        <extracomment>app/batch</extracomment>
        <translation>un error máximo de %1</translation>
    </message>
    <message>
        <source>quality: %1</source>
        <extracomment>app/batch</extracomment>
        <translation>calidad: %1</translation>
    </message>
    <message>
        <source>lossless</source>
        <extracomment>app/batch</extracomment>
        <translation>sin pérdida</translation>
    </message>
    <message>
        <source>the default</source>
        <extracomment>app/batch</extracomment>
        <translation>el predeterminado</translation>
    </message>
    <message>
        <source>the usual format</source>
        <extracomment>app/batch</extracomment>
        <translation>el formato habitual</translation>
    </message>
    <message>
        <source>a share of the budget</source>
        <extracomment>app/batch</extracomment>
        <translation>una parte del presupuesto</translation>
    </message>
    <message>
        <source>guessed to be %1: %2</source>
        <extracomment>app/batch</extracomment>
        <translation>se supone de tipo %1: %2</translation>
    </message>
    <message>
        <source>colour</source>
        <extracomment>app/batch</extracomment>
        <translation>color</translation>
    </message>
    <message>
        <source>data</source>
        <extracomment>app/batch</extracomment>
        <translation>datos</translation>
    </message>
    <message>
        <source>normal</source>
        <extracomment>app/batch</extracomment>
        <translation>normal</translation>
    </message>
    <message>
        <source>hdr</source>
        <extracomment>app/batch</extracomment>
        <translation>hdr</translation>
    </message>
    <message>
        <source>poor</source>
        <extracomment>app/batch</extracomment>
        <translation>mala</translation>
    </message>
    <message>
        <source>low</source>
        <extracomment>app/batch</extracomment>
        <translation>baja</translation>
    </message>
    <message>
        <source>medium</source>
        <extracomment>app/batch</extracomment>
        <translation>media</translation>
    </message>
    <message>
        <source>high</source>
        <extracomment>app/batch</extracomment>
        <translation>alta</translation>
    </message>
    <message>
        <source>ultra</source>
        <extracomment>app/batch</extracomment>
        <translation>ultra</translation>
    </message>
    <message>
        <source>%1 and %2 would both be exported as %3</source>
        <extracomment>app/export</extracomment>
        <translation>%1 y %2 se exportarían ambos como %3</translation>
    </message>
    <message>
        <source>Direct3D and Unity (HLSL)</source>
        <extracomment>app/export/targets</extracomment>
        <translation>Direct3D y Unity (HLSL)</translation>
    </message>
    <message>
        <source>Unreal (.ush)</source>
        <extracomment>app/export/targets</extracomment>
        <translation>Unreal (.ush)</translation>
    </message>
    <message>
        <source>The payload as an image to import, and its decoder for a material&apos;s Custom node.</source>
        <extracomment>app/export/targets</extracomment>
        <translation>La carga útil como imagen para importar, y su decodificador para el nodo Custom de un material.</translation>
    </message>
    <message>
        <source>WebGPU (WGSL)</source>
        <extracomment>app/export/targets</extracomment>
        <translation>WebGPU (WGSL)</translation>
    </message>
    <message>
        <source>The payload, its decoder in WGSL, and the steps to bind it.</source>
        <extracomment>app/export/targets</extracomment>
        <translation>La carga útil, su decodificador en WGSL y los pasos para enlazarla.</translation>
    </message>
    <message>
        <source>there is no .weft file in it</source>
        <extracomment>app/export</extracomment>
        <translation>no contiene ningún archivo .weft</translation>
    </message>
    <message>
        <source>a glTF texture cannot be a cube or an array</source>
        <extracomment>app/gltf</extracomment>
        <translation>una textura glTF no puede ser un cubo ni una matriz</translation>
    </message>
    <message>
        <source>textures that have WEFT_texture already, or no image that Weft reads, stay as they are: %1</source>
        <extracomment>app/gltf</extracomment>
        <translation>las texturas que ya tienen WEFT_texture, o ninguna imagen que Weft lea, quedan como están: %1</translation>
    </message>
    <message>
        <source>the model has no textures</source>
        <extracomment>app/gltf
----------
app/studio/work</extracomment>
        <translation>el modelo no tiene texturas</translation>
    </message>
    <message>
        <source>%1 names the file &apos;%2&apos;, which is not copied</source>
        <extracomment>app/gltf</extracomment>
        <translation>%1 nombra el archivo «%2», que no se copia</translation>
    </message>
    <message>
        <source>a model&apos;s name must end in .gltf or .glb</source>
        <extracomment>app/gltf</extracomment>
        <translation>el nombre de un modelo debe terminar en .gltf o .glb</translation>
    </message>
    <message>
        <source>WEFT_texture holds only .weft files</source>
        <extracomment>app/gltf</extracomment>
        <translation>WEFT_texture solo admite archivos .weft</translation>
    </message>
    <message>
        <source>the model is damaged: the file is cut short</source>
        <extracomment>app/gltf</extracomment>
        <translation>el modelo está dañado: el archivo está truncado</translation>
    </message>
    <message>
        <source>it is glTF version %1, and Weft reads version 2</source>
        <extracomment>app/gltf</extracomment>
        <translation>es de la versión %1 de glTF, y Weft lee la versión 2</translation>
    </message>
    <message>
        <source>the model is damaged: its chunks are out of order</source>
        <extracomment>app/gltf</extracomment>
        <translation>el modelo está dañado: sus fragmentos están desordenados</translation>
    </message>
    <message>
        <source>a .glb file holds at most 4 GiB; write a .gltf file instead</source>
        <extracomment>app/gltf</extracomment>
        <translation>un archivo .glb admite como máximo 4 GiB; escriba un archivo .gltf en su lugar</translation>
    </message>
    <message>
        <source>not a glTF model, or a damaged one: the JSON is wrong at byte %1</source>
        <extracomment>app/gltf</extracomment>
        <translation>no es un modelo glTF, o está dañado: el JSON es incorrecto en el byte %1</translation>
    </message>
    <message>
        <source>a number is too large</source>
        <extracomment>app/gltf</extracomment>
        <translation>un número es demasiado grande</translation>
    </message>
    <message>
        <source>%1[%2]: %3</source>
        <extracomment>app/gltf</extracomment>
        <translation>%1[%2]: %3</translation>
    </message>
    <message>
        <source>its buffers and images take more than 8 GiB</source>
        <extracomment>app/gltf</extracomment>
        <translation>sus búferes e imágenes ocupan más de 8 GiB</translation>
    </message>
    <message>
        <source>it has no data</source>
        <extracomment>app/gltf</extracomment>
        <translation>no tiene datos</translation>
    </message>
    <message>
        <source>it is cut short: %1 of %2 bytes</source>
        <extracomment>app/gltf</extracomment>
        <translation>está truncado: %1 de %2 bytes</translation>
    </message>
    <message>
        <source>it has two sources of data</source>
        <extracomment>app/gltf</extracomment>
        <translation>tiene dos orígenes de datos</translation>
    </message>
    <message>
        <source>the URI &apos;%1&apos; leads outside the model&apos;s folder</source>
        <extracomment>app/gltf</extracomment>
        <translation>el URI «%1» lleva fuera de la carpeta del modelo</translation>
    </message>
    <message>
        <source>the URI &apos;%1&apos; names no file</source>
        <extracomment>app/gltf</extracomment>
        <translation>el URI «%1» no nombra ningún archivo</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <extracomment>app/gltf</extracomment>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>is of the wrong type</source>
        <extracomment>app/gltf</extracomment>
        <translation>es de un tipo incorrecto</translation>
    </message>
    <message>
        <source>is missing</source>
        <extracomment>app/gltf</extracomment>
        <translation>falta</translation>
    </message>
    <message>
        <source>its JSON is nested more than %1 deep</source>
        <extracomment>app/gltf</extracomment>
        <translation>su JSON tiene más de %1 niveles de anidamiento</translation>
    </message>
    <message>
        <source>the model is damaged: %1</source>
        <extracomment>app/gltf</extracomment>
        <translation>el modelo está dañado: %1</translation>
    </message>
    <message>
        <source>not a glTF model: it has no asset.version</source>
        <extracomment>app/gltf</extracomment>
        <translation>no es un modelo glTF: no tiene asset.version</translation>
    </message>
    <message>
        <source>is not a size</source>
        <extracomment>app/gltf</extracomment>
        <translation>no es un tamaño</translation>
    </message>
    <message>
        <source>names none of the %1</source>
        <extracomment>app/gltf</extracomment>
        <translation>no nombra ningún elemento de %1</translation>
    </message>
    <message>
        <source>lies outside its buffer</source>
        <extracomment>app/gltf</extracomment>
        <translation>queda fuera de su búfer</translation>
    </message>
    <message>
        <source>accessors[%1] lies outside its buffer view</source>
        <extracomment>app/gltf</extracomment>
        <translation>accessors[%1] queda fuera de su vista de búfer</translation>
    </message>
    <message>
        <source>nodes[%1] has two parents</source>
        <extracomment>app/gltf</extracomment>
        <translation>nodes[%1] tiene dos padres</translation>
    </message>
    <message>
        <source>a node is its own ancestor</source>
        <extracomment>app/gltf</extracomment>
        <translation>un nodo es su propio antecesor</translation>
    </message>
    <message>
        <source>the model has too many triangles to show</source>
        <extracomment>app/gltf</extracomment>
        <translation>el modelo tiene demasiados triángulos para mostrarlo</translation>
    </message>
    <message>
        <source>accessors[%1] has an index that is out of range</source>
        <extracomment>app/gltf</extracomment>
        <translation>accessors[%1] tiene un índice fuera de rango</translation>
    </message>
    <message>
        <source>points, lines and compressed geometry are not shown</source>
        <extracomment>app/gltf</extracomment>
        <translation>no se muestran los puntos, las líneas ni la geometría comprimida</translation>
    </message>
    <message>
        <source>its data URI is not valid Base64</source>
        <extracomment>app/gltf</extracomment>
        <translation>su URI de datos no es Base64 válido</translation>
    </message>
    <message>
        <source>the URI &apos;%1&apos; names a network address, which Weft does not fetch</source>
        <extracomment>app/gltf</extracomment>
        <translation>el URI «%1» nombra una dirección de red, y Weft no descarga nada</translation>
    </message>
    <message>
        <source>true or false</source>
        <extracomment>app/project</extracomment>
        <translation>true o false</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <extracomment>app/project</extracomment>
        <translation>un número entero de %1 a %2</translation>
    </message>
    <message>
        <source>the list has %1 items, and the limit is %2</source>
        <extracomment>app/project</extracomment>
        <translation>la lista tiene %1 elementos, y el límite es %2</translation>
    </message>
    <message>
        <source>an object may have at most %1 members</source>
        <extracomment>app/project</extracomment>
        <translation>un objeto puede tener como máximo %1 miembros</translation>
    </message>
    <message>
        <source>it is given twice</source>
        <extracomment>app/project</extracomment>
        <translation>aparece dos veces</translation>
    </message>
    <message>
        <source>not valid JSON: %1</source>
        <extracomment>app/project</extracomment>
        <translation>no es JSON válido: %1</translation>
    </message>
    <message>
        <source>the file may hold at most %1 values</source>
        <extracomment>app/project</extracomment>
        <translation>el archivo puede contener como máximo %1 valores</translation>
    </message>
    <message>
        <source>values are nested too deeply</source>
        <extracomment>app/project</extracomment>
        <translation>los valores tienen demasiados niveles de anidamiento</translation>
    </message>
    <message>
        <source>the file is larger than the limit of %1 MiB</source>
        <extracomment>app/project</extracomment>
        <translation>el archivo supera el límite de %1 MiB</translation>
    </message>
    <message>
        <source>a painted mask may have at most %1 texels a side</source>
        <extracomment>app/project</extracomment>
        <translation>una máscara pintada puede tener como máximo %1 téxeles por lado</translation>
    </message>
    <message>
        <source>expected a PNG file in Base64</source>
        <extracomment>app/project</extracomment>
        <translation>se esperaba un archivo PNG en Base64</translation>
    </message>
    <message>
        <source>there can be at most %1 presets</source>
        <extracomment>app/project</extracomment>
        <translation>puede haber como máximo %1 preajustes</translation>
    </message>
    <message>
        <source>a profile needs a name</source>
        <extracomment>app/project</extracomment>
        <translation>un perfil necesita un nombre</translation>
    </message>
    <message>
        <source>another profile is also called &apos;%1&apos;</source>
        <extracomment>app/project</extracomment>
        <translation>ya hay otro perfil llamado «%1»</translation>
    </message>
    <message>
        <source>there can be at most %1 profiles</source>
        <extracomment>app/project</extracomment>
        <translation>puede haber como máximo %1 perfiles</translation>
    </message>
    <message>
        <source>there is no profile &apos;%1&apos;, nor any other</source>
        <extracomment>app/project</extracomment>
        <translation>no existe el perfil «%1», ni ningún otro</translation>
    </message>
    <message>
        <source>there is no profile &apos;%1&apos;; there are %2</source>
        <extracomment>app/project</extracomment>
        <translation>no existe el perfil «%1»; existen %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be the name of a file</source>
        <extracomment>app/project</extracomment>
        <translation>«%1» no puede ser el nombre de un archivo</translation>
    </message>
    <message>
        <source>the painted masks may take at most %1 MiB of memory</source>
        <extracomment>app/project</extracomment>
        <translation>las máscaras pintadas pueden ocupar como máximo %1 MiB de memoria</translation>
    </message>
    <message>
        <source>the project has no profile &apos;%1&apos;</source>
        <extracomment>app/project</extracomment>
        <translation>el proyecto no tiene el perfil «%1»</translation>
    </message>
    <message>
        <source>a project may have at most %1 textures</source>
        <extracomment>app/project</extracomment>
        <translation>un proyecto puede tener como máximo %1 texturas</translation>
    </message>
    <message>
        <source>a texture needs at least one image</source>
        <extracomment>app/project
----------
core/pipeline</extracomment>
        <translation>una textura necesita al menos una imagen</translation>
    </message>
    <message>
        <source>give only one of source, sources and pack</source>
        <extracomment>app/project</extracomment>
        <translation>indique solo uno de source, sources y pack</translation>
    </message>
    <message>
        <source>expected &quot;lossless&quot; or an object with one of quality, bpp, psnr, max_error and distance</source>
        <extracomment>app/project</extracomment>
        <translation>se esperaba &quot;lossless&quot; o un objeto con uno de quality, bpp, psnr, max_error y distance</translation>
    </message>
    <message>
        <source>the model has no triangles that can be shown</source>
        <extracomment>app/studio/work</extracomment>
        <translation>el modelo no tiene triángulos que se puedan mostrar</translation>
    </message>
    <message>
        <source>there is no layer %1: the last is %2</source>
        <extracomment>core/api</extracomment>
        <translation>no existe la capa %1: la última es %2</translation>
    </message>
    <message>
        <source>there is no face %1: the last is %2</source>
        <extracomment>core/api</extracomment>
        <translation>no existe la cara %1: la última es %2</translation>
    </message>
    <message>
        <source>no format has the number %1</source>
        <extracomment>core/api</extracomment>
        <translation>ningún formato tiene el número %1</translation>
    </message>
    <message>
        <source>plain texels are floats for the kind hdr, and RGBA8 for any other</source>
        <extracomment>core/api</extracomment>
        <translation>los téxeles sin comprimir son de coma flotante para el tipo hdr, y RGBA8 para los demás</translation>
    </message>
    <message>
        <source>the output has %1 bytes, and needs %2</source>
        <extracomment>core/api</extracomment>
        <translation>la salida tiene %1 bytes y necesita %2</translation>
    </message>
    <message>
        <source>there is no piece %1: the last is %2</source>
        <extracomment>core/api</extracomment>
        <translation>no existe la parte %1: la última es %2</translation>
    </message>
    <message>
        <source>%1 cannot hold HDR</source>
        <extracomment>core/codec</extracomment>
        <translation>%1 no admite HDR</translation>
    </message>
    <message>
        <source>a visible distance must be above 0 and at most 1000, not %1</source>
        <extracomment>core/codec</extracomment>
        <translation>una distancia visible debe ser mayor que 0 y como máximo 1000, no %1</translation>
    </message>
    <message>
        <source>Format</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>Formato</translation>
    </message>
    <message>
        <source>Linear</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>Lineal</translation>
    </message>
    <message>
        <source>bc5 holds only the kind normal, or the kind data in grey and alpha or with a blue of zero; set the kind, or use bc1, bc3, bc4 or bc7</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>bc5 solo admite el tipo normal, o el tipo data en gris y alfa o con el azul a cero; cambie el tipo, o use bc1, bc3, bc4 o bc7</translation>
    </message>
    <message>
        <source>bc6h holds only the kind hdr; set the kind, or use bc7</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>bc6h solo admite el tipo hdr; cambie el tipo, o use bc7</translation>
    </message>
    <message>
        <source>The hardware format that every OpenGL ES 3 phone has, at 4 bits a texel, or 8 with alpha or for a normal map.</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>El formato de hardware que tienen todos los teléfonos con OpenGL ES 3, con 4 bits por téxel, u 8 con alfa o para un mapa de normales.</translation>
    </message>
    <message>
        <source>EAC for one or two channels</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>EAC para uno o dos canales</translation>
    </message>
    <message>
        <source>Normal maps and data of one or two channels keep far more detail in EAC, which fills only red and green. Turn it off for a shader that reads blue too.</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>Los mapas de normales y los datos de uno o dos canales conservan mucho más detalle en EAC, que solo rellena el rojo y el verde. Desactívelo si el shader lee también el azul.</translation>
    </message>
    <message>
        <source>Normal map layout</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>Disposición del mapa de normales</translation>
    </message>
    <message>
        <source>Red and alpha keep more detail, but need a shader that expects them. Engines&apos; own materials read red, green and blue.</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>El rojo y el alfa conservan más detalle, pero necesitan un shader que los espere. Los materiales propios de los motores leen el rojo, el verde y el azul.</translation>
    </message>
    <message>
        <source>X in red, Y in alpha</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>X en el rojo, Y en el alfa</translation>
    </message>
    <message>
        <source>X, Y and Z in red, green and blue</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>X, Y y Z en el rojo, el verde y el azul</translation>
    </message>
    <message>
        <source>The desktop hardware format for HDR, such as skies and light maps, at 8 bits a texel.</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>El formato de hardware de escritorio para HDR, como cielos y mapas de luz, con 8 bits por téxel.</translation>
    </message>
    <message>
        <source>The best desktop hardware format for colour and data, with or without alpha, at 8 bits a texel.</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>El mejor formato de hardware de escritorio para color y datos, con o sin alfa, con 8 bits por téxel.</translation>
    </message>
    <message>
        <source>Endpoint bits</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Bits de los extremos</translation>
    </message>
    <message>
        <source>Index bits</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Bits de índice</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>%1 y %2</translation>
    </message>
    <message>
        <source>Planar</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Plano</translation>
    </message>
    <message>
        <source>Differential</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Diferencial</translation>
    </message>
    <message>
        <source>Individual</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Individual</translation>
    </message>
    <message>
        <source>Red</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Rojo</translation>
    </message>
    <message>
        <source>Green</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Verde</translation>
    </message>
    <message>
        <source>base %1, multiplier %2, table %3</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>base %1, multiplicador %2, tabla %3</translation>
    </message>
    <message>
        <source>%1 bits</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>%1 bits</translation>
    </message>
    <message>
        <source>Endpoint precision</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Precisión de los extremos</translation>
    </message>
    <message>
        <source>How many bits each block&apos;s endpoints have. Brighter blocks span more stops, and lose more.</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Cuántos bits tienen los extremos de cada bloque. Los bloques más claros abarcan más pasos de exposición y pierden más.</translation>
    </message>
    <message>
        <source>Mode %1</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Modo %1</translation>
    </message>
    <message>
        <source>Block modes</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Modos de bloque</translation>
    </message>
    <message>
        <source>Which mode each block uses. Brighter blocks have more separate colour ranges.</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Qué modo usa cada bloque. Los bloques más claros tienen más rangos de color separados.</translation>
    </message>
    <message>
        <source>Which mode each block uses, from smooth gradients in the darker blocks to sharp changes of hue in the brightest.</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Qué modo usa cada bloque, desde degradados suaves en los más oscuros hasta cambios bruscos de tono en los más claros.</translation>
    </message>
    <message>
        <source>this needs a GPU with ASTC&apos;s HDR profile, which many that have ASTC lack</source>
        <extracomment>core/codecs/hardware/encode</extracomment>
        <translation>esto requiere una GPU con el perfil HDR de ASTC, del que carecen muchas que tienen ASTC</translation>
    </message>
    <message>
        <source>the target is far out of reach, so this was made with the fast effort</source>
        <extracomment>core/codecs/hardware/encode</extracomment>
        <translation>el objetivo queda muy lejos, así que esto se hizo con el esfuerzo rápido</translation>
    </message>
    <message>
        <source>bc4 has no sRGB variant, so engines will read these sRGB values as linear, in red alone; convert them in the shader, use bc1 or bc7, or say --kind data if they are not a colour</source>
        <extracomment>core/codecs/hardware/encode</extracomment>
        <translation>bc4 no tiene variante sRGB, así que los motores leerán estos valores sRGB como lineales y solo en el rojo; conviértalos en el shader, use bc1 o bc7, o indique --kind data si no son un color</translation>
    </message>
    <message>
        <source>EAC keeps grey in red and alpha in green</source>
        <extracomment>core/codecs/hardware/encode</extracomment>
        <translation>EAC guarda el gris en el rojo y el alfa en el verde</translation>
    </message>
    <message>
        <source>EAC keeps a normal&apos;s X in red and its Y in green; the shader rebuilds Z</source>
        <extracomment>core/codecs/hardware/encode</extracomment>
        <translation>EAC guarda la X de una normal en el rojo y su Y en el verde; el shader reconstruye Z</translation>
    </message>
    <message>
        <source>No run is longer than a block. Large blocks suit wide flat areas and very low rates, and small ones suit detail everywhere. Automatic tries others where they may pay.</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Ninguna racha es más larga que un bloque. Los bloques grandes convienen a zonas uniformes amplias y a tasas muy bajas, y los pequeños, al detalle repartido por toda la imagen. Automático prueba otros cuando pueden compensar.</translation>
    </message>
    <message>
        <source>Palette, %1 bits an index</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Paleta, %1 bits por índice</translation>
    </message>
    <message>
        <source>YUV, %1 bits of brightness</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>YUV, %1 bits de brillo</translation>
    </message>
    <message>
        <source>%1 bits a channel</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>%1 bits por canal</translation>
    </message>
    <message>
        <source>slice %1 has other wavelet filters or levels than the first</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>el corte %1 tiene filtros o niveles wavelet distintos de los del primero</translation>
    </message>
    <message>
        <source>it is a volume</source>
        <extracomment>core/container</extracomment>
        <translation>es un volumen</translation>
    </message>
    <message>
        <source>it has %1 layers, and the limit is %2</source>
        <extracomment>core/container</extracomment>
        <translation>tiene %1 capas, y el límite es %2</translation>
    </message>
    <message>
        <source>a cube map needs six square faces</source>
        <extracomment>core/container</extracomment>
        <translation>un mapa cúbico necesita seis caras cuadradas</translation>
    </message>
    <message>
        <source>the file states %1 mip levels, and a texture of %2×%3 has only %4; the rest are left out</source>
        <extracomment>core/container</extracomment>
        <translation>el archivo declara %1 niveles mip, y una textura de %2×%3 solo tiene %4; los demás se omiten</translation>
    </message>
    <message>
        <source>the trailing bytes after the texture (%1) are left out</source>
        <extracomment>core/container</extracomment>
        <translation>se omiten los bytes que sobran tras la textura (%1)</translation>
    </message>
    <message>
        <source>its format is DXGI format %1</source>
        <extracomment>core/container</extracomment>
        <translation>su formato es el formato DXGI %1</translation>
    </message>
    <message>
        <source>its pixel format is not one that Weft knows</source>
        <extracomment>core/container</extracomment>
        <translation>Weft no conoce su formato de píxel</translation>
    </message>
    <message>
        <source>a .dds file cannot say that its texels are stored mirrored</source>
        <extracomment>core/container</extracomment>
        <translation>un archivo .dds no puede indicar que sus téxeles se guardan reflejados</translation>
    </message>
    <message>
        <source>it holds Basis Universal data, or another format that Vulkan lacks</source>
        <extracomment>core/container</extracomment>
        <translation>contiene datos de Basis Universal, u otro formato que Vulkan no tiene</translation>
    </message>
    <message>
        <source>its format is VkFormat %1</source>
        <extracomment>core/container</extracomment>
        <translation>su formato es VkFormat %1</translation>
    </message>
    <message>
        <source>level %1 cannot be decompressed</source>
        <extracomment>core/container</extracomment>
        <translation>el nivel %1 no se puede descomprimir</translation>
    </message>
    <message>
        <source>its HDR blocks are swizzled</source>
        <extracomment>core/container</extracomment>
        <translation>sus bloques HDR tienen los canales reasignados</translation>
    </message>
    <message>
        <source>it is uncompressed, or in a format that none of Weft&apos;s codecs has, so it opens only as a source image</source>
        <extracomment>core/container</extracomment>
        <translation>está sin comprimir, o en un formato que no tiene ningún códec de Weft, así que solo se abre como imagen de origen</translation>
    </message>
    <message>
        <source>only a .ktx2 file can be supercompressed with Zstandard</source>
        <extracomment>core/container</extracomment>
        <translation>solo un archivo .ktx2 se puede supercomprimir con Zstandard</translation>
    </message>
    <message>
        <source>there is no slice %1: the last is %2</source>
        <extracomment>core/container</extracomment>
        <translation>no existe el corte %1: el último es %2</translation>
    </message>
    <message>
        <source>the payload is damaged: slice %1 is not where it should be</source>
        <extracomment>core/container</extracomment>
        <translation>la carga útil está dañada: el corte %1 no está donde debería</translation>
    </message>
    <message>
        <source>the payload is damaged: slice %1 has no valid range of brightness</source>
        <extracomment>core/container</extracomment>
        <translation>la carga útil está dañada: el corte %1 no tiene un rango de brillo válido</translation>
    </message>
    <message>
        <source>an array has 1 to %1 layers, not %2</source>
        <extracomment>core/container</extracomment>
        <translation>una matriz tiene de 1 a %1 capas, no %2</translation>
    </message>
    <message>
        <source>the faces of a cube must be square, not %1×%2</source>
        <extracomment>core/container</extracomment>
        <translation>las caras de un cubo deben ser cuadradas, no de %1×%2</translation>
    </message>
    <message>
        <source>%1 slices do not make layers of %2 faces</source>
        <extracomment>core/container</extracomment>
        <translation>%1 cortes no forman capas de %2 caras</translation>
    </message>
    <message>
        <source>slice %1 differs from the first in size, channels or format</source>
        <extracomment>core/container</extracomment>
        <translation>el corte %1 difiere del primero en tamaño, canales o formato</translation>
    </message>
    <message>
        <source>a texture cannot be transcoded to %1</source>
        <extracomment>core/container</extracomment>
        <translation>una textura no se puede transcodificar a %1</translation>
    </message>
    <message>
        <source>%1 does not hold high dynamic range; use bc6h</source>
        <extracomment>core/container</extracomment>
        <translation>%1 no admite alto rango dinámico; use bc6h</translation>
    </message>
    <message>
        <source>%1 holds only high dynamic range; use bc7</source>
        <extracomment>core/container</extracomment>
        <translation>%1 solo admite alto rango dinámico; use bc7</translation>
    </message>
    <message>
        <source>the file is damaged: it says version %1, and its payload version %2</source>
        <extracomment>core/container</extracomment>
        <translation>el archivo está dañado: indica la versión %1, y su carga útil, la versión %2</translation>
    </message>
    <message>
        <source>its alpha is zero everywhere, and the colour is kept all the same; --alpha ignore makes it opaque, and --kind data says that alpha is a channel of its own</source>
        <extracomment>core/image</extracomment>
        <translation>su alfa es cero en todas partes, y aun así se conserva el color; --alpha ignore la hace opaca, y --kind data indica que el alfa es un canal independiente</translation>
    </message>
    <message>
        <source>values that are negative, above 65504, infinite or NaN are clamped; there are %1</source>
        <extracomment>core/image</extracomment>
        <translation>los valores negativos, mayores que 65504, infinitos o NaN se recortan; hay %1</translation>
    </message>
    <message>
        <source>an HDR texture holds no alpha, so the alpha channel is left out</source>
        <extracomment>core/image</extracomment>
        <translation>una textura HDR no tiene alfa, así que se omite el canal alfa</translation>
    </message>
    <message>
        <source>values outside 0 to 1 are clamped; the kind hdr keeps those above 1</source>
        <extracomment>core/image</extracomment>
        <translation>los valores fuera del rango de 0 a 1 se recortan; el tipo hdr conserva los mayores que 1</translation>
    </message>
    <message>
        <source>some premultiplied texels (%1) have more colour than alpha, and were clamped</source>
        <extracomment>core/io</extracomment>
        <translation>algunos téxeles premultiplicados (%1) tienen más color que alfa y se recortaron</translation>
    </message>
    <message>
        <source>only the channels %1 are read</source>
        <extracomment>core/io</extracomment>
        <translation>solo se leen los canales %1</translation>
    </message>
    <message>
        <source>it is a deep image; flatten it</source>
        <extracomment>core/io</extracomment>
        <translation>es una imagen profunda (deep); acóplela</translation>
    </message>
    <message>
        <source>the data window is read, and the display window differs from it</source>
        <extracomment>core/io</extracomment>
        <translation>se lee la ventana de datos, y la ventana de visualización es distinta</translation>
    </message>
    <message>
        <source>the primaries are not sRGB&apos;s and were not converted; stored values are kept</source>
        <extracomment>core/io</extracomment>
        <translation>los primarios no son los de sRGB y no se convirtieron; se conservan los valores guardados</translation>
    </message>
    <message>
        <source>not an image that Weft reads (PNG, JPEG, TGA, BMP, TIFF, WebP, PSD, OpenEXR, Radiance, PFM, DDS or KTX2)</source>
        <extracomment>core/io</extracomment>
        <translation>no es una imagen que Weft lea (PNG, JPEG, TGA, BMP, TIFF, WebP, PSD, OpenEXR, Radiance, PFM, DDS o KTX2)</translation>
    </message>
    <message>
        <source>the JPEG file lacks its end marker, but every row is there</source>
        <extracomment>core/io</extracomment>
        <translation>al archivo JPEG le falta el marcador final, pero están todas las filas</translation>
    </message>
    <message>
        <source>its header does not give its size</source>
        <extracomment>core/io</extracomment>
        <translation>su cabecera no indica su tamaño</translation>
    </message>
    <message>
        <source>the file&apos;s scale of %1 was not applied; stored values are kept</source>
        <extracomment>core/io</extracomment>
        <translation>no se aplicó la escala %1 del archivo; se conservan los valores guardados</translation>
    </message>
    <message>
        <source>it is in multichannel mode; convert it to RGB</source>
        <extracomment>core/io</extracomment>
        <translation>está en modo multicanal; conviértalo a RGB</translation>
    </message>
    <message>
        <source>Lab was converted to sRGB</source>
        <extracomment>core/io</extracomment>
        <translation>Lab se convirtió a sRGB</translation>
    </message>
    <message>
        <source>saved selections and spot colours are not transparency, and are left out; to use one as alpha, make it a layer mask or save a TGA</source>
        <extracomment>core/io</extracomment>
        <translation>las selecciones guardadas y las tintas planas no son transparencia y se omiten; para usar una como alfa, conviértala en máscara de capa o guarde un TGA</translation>
    </message>
    <message>
        <source>its exposure is not a positive number</source>
        <extracomment>core/io</extracomment>
        <translation>su exposición no es un número positivo</translation>
    </message>
    <message>
        <source>its format is neither RGBE nor XYZE</source>
        <extracomment>core/io</extracomment>
        <translation>su formato no es RGBE ni XYZE</translation>
    </message>
    <message>
        <source>a row has the wrong length</source>
        <extracomment>core/io</extracomment>
        <translation>una fila tiene una longitud incorrecta</translation>
    </message>
    <message>
        <source>its inks are not CMYK</source>
        <extracomment>core/io</extracomment>
        <translation>sus tintas no son CMYK</translation>
    </message>
    <message>
        <source>its colour model is number %1</source>
        <extracomment>core/io</extracomment>
        <translation>su modelo de color es el número %1</translation>
    </message>
    <message>
        <source>signed samples are raised by half their range, so that 0 is mid-grey</source>
        <extracomment>core/io</extracomment>
        <translation>a las muestras con signo se les suma la mitad de su rango, para que 0 sea el gris medio</translation>
    </message>
    <message>
        <source>only the top 16 bits of each sample are kept</source>
        <extracomment>core/io</extracomment>
        <translation>solo se conservan los 16 bits superiores de cada muestra</translation>
    </message>
    <message>
        <source>one of %1 extra channels is taken as alpha, and the rest are left out</source>
        <extracomment>core/io</extracomment>
        <translation>uno de los %1 canales adicionales se toma como alfa, y los demás se omiten</translation>
    </message>
    <message>
        <source>its samples are complex numbers</source>
        <extracomment>core/io</extracomment>
        <translation>sus muestras son números complejos</translation>
    </message>
    <message>
        <source>its samples have %1 bits</source>
        <extracomment>core/io</extracomment>
        <translation>sus muestras tienen %1 bits</translation>
    </message>
    <message>
        <source>the packed images differ in size, and are scaled to the largest, %1×%2</source>
        <extracomment>core/pipeline</extracomment>
        <translation>las imágenes empaquetadas difieren en tamaño y se escalan a la mayor, %1×%2</translation>
    </message>
    <message>
        <source>the image was turned upright, as its KTX orientation asks</source>
        <extracomment>core/pipeline</extracomment>
        <translation>la imagen se enderezó, como pide su orientación KTX</translation>
    </message>
    <message>
        <source>the source is already compressed as %1, so its losses carry over</source>
        <extracomment>core/pipeline</extracomment>
        <translation>el origen ya está comprimido como %1, así que sus pérdidas se arrastran</translation>
    </message>
    <message>
        <source>a cube takes six images, or one cross, strip or panorama, and not %1</source>
        <extracomment>core/pipeline</extracomment>
        <translation>un cubo necesita seis imágenes, o una cruz, tira o panorámica, y no %1</translation>
    </message>
    <message>
        <source>a cube or an array cannot fill a packed channel</source>
        <extracomment>core/pipeline</extracomment>
        <translation>un cubo o una matriz no pueden rellenar un canal empaquetado</translation>
    </message>
    <message>
        <source>light has no upper end, so an HDR channel cannot be inverted</source>
        <extracomment>core/pipeline</extracomment>
        <translation>la luz no tiene límite superior, así que un canal HDR no se puede invertir</translation>
    </message>
    <message>
        <source>its green looks like OpenGL&apos;s convention, and %1 expects DirectX&apos;s; flipping green (--flip-green) turns one into the other</source>
        <extracomment>core/pipeline</extracomment>
        <translation>su verde parece seguir la convención de OpenGL, y %1 espera la de DirectX; invertir el verde (--flip-green) convierte una en la otra</translation>
    </message>
    <message>
        <source>its green looks like DirectX&apos;s convention, and OpenGL and glTF expect the other; flipping green (--flip-green) turns one into the other</source>
        <extracomment>core/pipeline</extracomment>
        <translation>su verde parece seguir la convención de DirectX, y OpenGL y glTF esperan la otra; invertir el verde (--flip-green) convierte una en la otra</translation>
    </message>
    <message>
        <source>%1 imports bc7 upside down; --flip-y makes up for that</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 importa bc7 boca abajo; --flip-y lo compensa</translation>
    </message>
    <message>
        <source>a cube takes six square images, or one cross (4:3 or 3:4), strip (6:1 or 1:6) or panorama (2:1), and this is %1×%2</source>
        <extracomment>core/pipeline</extracomment>
        <translation>un cubo necesita seis imágenes cuadradas, o una cruz (4:3 o 3:4), tira (6:1 o 1:6) o panorámica (2:1), y esta es de %1×%2</translation>
    </message>
    <message>
        <source>it is %1×%2 and the first image is %3×%4, but faces and layers must have one size</source>
        <extracomment>core/pipeline</extracomment>
        <translation>es de %1×%2 y la primera imagen es de %3×%4, pero las caras y las capas deben tener el mismo tamaño</translation>
    </message>
    <message>
        <source>cubes and single images cannot be layers of one array</source>
        <extracomment>core/pipeline</extracomment>
        <translation>los cubos y las imágenes sueltas no pueden ser capas de una misma matriz</translation>
    </message>
    <message>
        <source>all faces and layers together may have at most %1×%1 texels; see --max-size</source>
        <extracomment>core/pipeline</extracomment>
        <translation>todas las caras y capas juntas pueden tener como máximo %1×%1 téxeles; vea --max-size</translation>
    </message>
    <message>
        <source>%1 reads a normal&apos;s Y from green, so the setting normals must be rgb</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 lee la Y de una normal del verde, así que el ajuste normals debe ser rgb</translation>
    </message>
    <message>
        <source>%1 loads no cube map from a .%2 file; encode the faces one by one, or write another type of file</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 no carga mapas cúbicos de un archivo .%2; codifique las caras una a una, o escriba otro tipo de archivo</translation>
    </message>
    <message>
        <source>%1 loads no array from a .%2 file; encode the layers one by one, or write another type of file</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 no carga matrices de un archivo .%2; codifique las capas una a una, o escriba otro tipo de archivo</translation>
    </message>
    <message>
        <source>%1 is sure to load only %2 texels a side, and this has %3; --max-size %2 would load</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 solo garantiza la carga de %2 téxeles por lado, y esta tiene %3; con --max-size %2 se cargaría</translation>
    </message>
    <message>
        <source>%1 needs each side of a BC texture to be a multiple of 4, and this is %2×%3; --max-size %4 would load</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 necesita que cada lado de una textura BC sea múltiplo de 4, y esta es de %2×%3; con --max-size %4 se cargaría</translation>
    </message>
    <message>
        <source>%1 needs each side of a BC texture to be a multiple of 4, and this is %2×%3; an image of at least 4×4 would load</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 necesita que cada lado de una textura BC sea múltiplo de 4, y esta es de %2×%3; una imagen de al menos 4×4 se cargaría</translation>
    </message>
    <message>
        <source>%1 loads RGB and RGBA in etc2 only as sRGB colour; data would load in astc or bc7</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 solo carga RGB y RGBA en etc2 como color sRGB; los datos se cargarían en astc o bc7</translation>
    </message>
    <message>
        <source>an engine would misread this texture in %1, which is therefore taken only by name</source>
        <extracomment>core/pipeline</extracomment>
        <translation>un motor leería mal esta textura en %1, que por eso solo se usa si se indica por su nombre</translation>
    </message>
    <message>
        <source>astc in blocks of %1 does not load on %2; these do: %3</source>
        <extracomment>core/pipeline</extracomment>
        <translation>astc en bloques de %1 no se carga en %2; estos sí: %3</translation>
    </message>
    <message>
        <source>no .%1 file that loads on %2 holds this texture of the kind %3; a .%4 file does</source>
        <extracomment>core/pipeline</extracomment>
        <translation>ningún archivo .%1 que se cargue en %2 admite esta textura de tipo %3; un archivo .%4 sí</translation>
    </message>
    <message>
        <source>channels cannot be packed into a cube or an array; pack each image first</source>
        <extracomment>core/pipeline</extracomment>
        <translation>no se pueden empaquetar canales en un cubo ni en una matriz; empaquete antes cada imagen</translation>
    </message>
    <message>
        <source>a packed channel must be 0, 1, or a channel of one of the sources</source>
        <extracomment>core/pipeline</extracomment>
        <translation>un canal empaquetado debe ser 0, 1 o un canal de uno de los orígenes</translation>
    </message>
    <message>
        <source>every source of a packed texture must fill a channel</source>
        <extracomment>core/pipeline</extracomment>
        <translation>cada origen de una textura empaquetada debe rellenar un canal</translation>
    </message>
    <message>
        <source>a limit on size must be at least 1, not %1</source>
        <extracomment>core/pipeline</extracomment>
        <translation>un límite de tamaño debe ser al menos 1, no %1</translation>
    </message>
    <message>
        <source>%1 images make one texture only as a cube or an array</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 imágenes solo forman una textura como cubo o como matriz</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a choice of r, g, b and a, such as gb</source>
        <extracomment>core/pipeline</extracomment>
        <translation>«%1» no es una selección de r, g, b y a, como gb</translation>
    </message>
    <message>
        <source>the quality %1 cannot be met: %2 does not keep clear, opaque and flat areas exactly</source>
        <extracomment>core/pipeline</extracomment>
        <translation>no se puede alcanzar la calidad %1: %2 no conserva con exactitud las zonas transparentes, opacas y uniformes</translation>
    </message>
    <message>
        <source>the quality %1 cannot be met: it allows a visible distance of %2, and the least is %3, with %4</source>
        <extracomment>core/pipeline</extracomment>
        <translation>no se puede alcanzar la calidad %1: permite una distancia visible de %2, y la menor es %3, con %4</translation>
    </message>
    <message>
        <source>%1 dB cannot be met: the most is about %2 dB, with %3</source>
        <extracomment>core/pipeline</extracomment>
        <translation>no se pueden alcanzar %1 dB: el máximo es de unos %2 dB, con %3</translation>
    </message>
    <message>
        <source>clear, opaque and flat areas cannot be kept exactly, and this is the nearest</source>
        <extracomment>core/pipeline</extracomment>
        <translation>las zonas transparentes, opacas y uniformes no se pueden conservar con exactitud, y esto es lo más cercano</translation>
    </message>
    <message>
        <source>%1 dB with the quality %2 is out of reach, and this is the nearest: %3 dB with the quality %4</source>
        <extracomment>core/pipeline</extracomment>
        <translation>no se alcanzan %1 dB con la calidad %2, y esto es lo más cercano: %3 dB con la calidad %4</translation>
    </message>
    <message>
        <source>no one file loads on all of %1; encode for each by itself</source>
        <extracomment>core/pipeline</extracomment>
        <translation>ningún archivo se carga a la vez en %1; codifique para cada plataforma por separado</translation>
    </message>
    <message>
        <source>no compressed .%1 file loads on %2; a .weft file does, with the shader that &apos;weft export&apos; writes</source>
        <extracomment>core/pipeline</extracomment>
        <translation>ningún archivo .%1 comprimido se carga en %2; un archivo .weft sí, con el shader que escribe «weft export»</translation>
    </message>
    <message>
        <source>a .%1 file does not load on %2; a .%3 file does</source>
        <extracomment>core/pipeline</extracomment>
        <translation>un archivo .%1 no se carga en %2; un archivo .%3 sí</translation>
    </message>
    <message>
        <source>zstd supercompresses only a .ktx2 file</source>
        <extracomment>core/pipeline</extracomment>
        <translation>zstd solo supercomprime archivos .ktx2</translation>
    </message>
    <message>
        <source>%1 in a .%2 file does not load on %3; these do: %4</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 en un archivo .%2 no se carga en %3; estos sí: %4</translation>
    </message>
    <message>
        <source>no one type of file holds all of these codecs</source>
        <extracomment>core/pipeline</extracomment>
        <translation>ningún tipo de archivo admite todos estos códecs</translation>
    </message>
    <message>
        <source>it holds %1 blocks already; only a .weft file can be transcoded</source>
        <extracomment>core/pipeline</extracomment>
        <translation>ya contiene bloques %1; solo se puede transcodificar un archivo .weft</translation>
    </message>
    <message>
        <source>%1 keeps only the red channel of this texture</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 solo conserva el canal rojo de esta textura</translation>
    </message>
    <message>
        <source>%1 keeps only the red and green channels of this texture</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 solo conserva los canales rojo y verde de esta textura</translation>
    </message>
    <message>
        <source>%1 drops this texture&apos;s alpha; bc3 and bc7 keep it</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 descarta el alfa de esta textura; bc3 y bc7 lo conservan</translation>
    </message>
    <message>
        <source>%1 keeps grey in red and alpha in green</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 guarda el gris en el rojo y el alfa en el verde</translation>
    </message>
    <message>
        <source>%1 has no sRGB variant, so the shader must convert this texture&apos;s colours</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 no tiene variante sRGB, así que el shader debe convertir los colores de esta textura</translation>
    </message>
    <message>
        <source>transcoding rounds 16-bit data to 8 bits</source>
        <extracomment>core/pipeline</extracomment>
        <translation>la transcodificación redondea los datos de 16 bits a 8 bits</translation>
    </message>
    <message>
        <source>the graphics driver cannot draw to the textures that transcoding needs</source>
        <extracomment>gpu</extracomment>
        <translation>el controlador gráfico no puede dibujar en las texturas que necesita la transcodificación</translation>
    </message>
    <message>
        <source>the graphics driver failed</source>
        <extracomment>gpu/view</extracomment>
        <translation>el controlador gráfico falló</translation>
    </message>
    <message>
        <source>Where the memory goes: black for a cell that costs nothing, then blue, red and yellow, up to white for 4 bits a texel or more.</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Adónde va la memoria: negro para una celda que no cuesta nada, luego azul, rojo y amarillo, hasta blanco para 4 bits por téxel o más.</translation>
    </message>
    <message>
        <source>0 bpp</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>0 bpp</translation>
    </message>
    <message>
        <source>4 bpp or more</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>4 bpp o más</translation>
    </message>
    <message>
        <source>A whole block</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Un bloque entero</translation>
    </message>
    <message>
        <source>1 texel</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>1 téxel</translation>
    </message>
    <message>
        <source>WEFT_texture holds only .weft files, so leave %1 out: the loader turns them into a hardware format</source>
        <extracomment>app/gltf</extracomment>
        <translation>WEFT_texture solo contiene archivos .weft, así que omita %1: el cargador los convierte a un formato de hardware</translation>
    </message>
    <message>
        <source>this build has no libastcenc, so it cannot encode or decode astc; name another codec</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>esta compilación no tiene libastcenc, así que no puede codificar ni decodificar astc; indique otro códec</translation>
    </message>
    <message>
        <source>it is truncated within an attribute</source>
        <extracomment>core/io</extracomment>
        <translation>está truncado dentro de un atributo</translation>
    </message>
</context>
<context>
    <name>weft::studio</name>
    <message>
        <source>Looks</source>
        <translation>Aspecto</translation>
    </message>
    <message>
        <source>Looks makes the worst visible error as small as it can be. PSNR does that for the mean error, wherever it lies.</source>
        <translation>Aspecto reduce todo lo posible el peor error visible. PSNR hace lo mismo con el error medio, esté donde esté.</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>Examinar…</translation>
    </message>
</context>
<context>
    <name>weft::studio::Actions</name>
    <message>
        <source>&amp;New Project</source>
        <translation>&amp;Nuevo proyecto</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open Sa&amp;mple</source>
        <translation>Abrir &amp;ejemplo</translation>
    </message>
    <message>
        <source>Add &amp;Textures…</source>
        <translation>Añadir &amp;texturas…</translation>
    </message>
    <message>
        <source>Add &amp;Folder…</source>
        <translation>Añadir &amp;carpeta…</translation>
    </message>
    <message>
        <source>&amp;Save Project</source>
        <translation>&amp;Guardar proyecto</translation>
    </message>
    <message>
        <source>Save Project &amp;As…</source>
        <translation>Guardar proyecto c&amp;omo…</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>E&amp;xportar…</translation>
    </message>
    <message>
        <source>&amp;Batch Export…</source>
        <translation>Exportar por &amp;lotes…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>&amp;Copy as Command Line</source>
        <translation>&amp;Copiar como línea de comandos</translation>
    </message>
    <message>
        <source>Select &amp;All Textures</source>
        <translation>Seleccionar &amp;todas las texturas</translation>
    </message>
    <message>
        <source>&amp;Filter Textures</source>
        <translation>&amp;Filtrar texturas</translation>
    </message>
    <message>
        <source>&amp;Next Texture</source>
        <translation>Textura &amp;siguiente</translation>
    </message>
    <message>
        <source>&amp;Previous Texture</source>
        <translation>Textura &amp;anterior</translation>
    </message>
    <message>
        <source>Re&amp;link…</source>
        <translation>&amp;Volver a vincular…</translation>
    </message>
    <message>
        <source>Re&amp;move from Project</source>
        <translation>&amp;Quitar del proyecto</translation>
    </message>
    <message>
        <source>&amp;Pin for Comparison</source>
        <translation>Fi&amp;jar para comparar</translation>
    </message>
    <message>
        <source>&amp;Reset Layout</source>
        <translation>&amp;Restablecer disposición</translation>
    </message>
    <message>
        <source>Keep this result on side A while you try other settings</source>
        <translation>Mantener este resultado en el lado A mientras prueba otros ajustes</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>Clear List</source>
        <translation>Vaciar la lista</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Tema</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Oscuro</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Claro</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>El del sistema</translation>
    </message>
    <message>
        <source>About Weft</source>
        <translation>Acerca de Weft</translation>
    </message>
    <message>
        <source>A studio for textures that stay compressed in video memory.</source>
        <translation>Un estudio para texturas que permanecen comprimidas en la memoria de vídeo.</translation>
    </message>
    <message>
        <source>The translations are model-written.</source>
        <translation>Las traducciones las ha escrito un modelo de lenguaje.</translation>
    </message>
    <message>
        <source>Drop textures or a folder on the window. Each is compressed at once.</source>
        <translation>Suelte texturas o una carpeta sobre la ventana. Cada una se comprime de inmediato.</translation>
    </message>
    <message>
        <source>Export one texture for your engine, or all of them with Batch Export.</source>
        <translation>Exporte una textura para su motor, o todas con Exportar por lotes.</translation>
    </message>
    <message>
        <source>Getting Started</source>
        <translation>Primeros pasos</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;Window</source>
        <translation>Ve&amp;ntana</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Ay&amp;uda</translation>
    </message>
    <message>
        <source>&amp;Getting Started</source>
        <translation>&amp;Primeros pasos</translation>
    </message>
    <message>
        <source>&amp;About Weft</source>
        <translation>&amp;Acerca de Weft</translation>
    </message>
    <message>
        <source>About &amp;Qt</source>
        <translation>Acerca de &amp;Qt</translation>
    </message>
    <message>
        <source>Compare with &amp;BC and ASTC</source>
        <translation>Comparar con &amp;BC y ASTC</translation>
    </message>
    <message>
        <source>BC/ASTC</source>
        <translation>BC/ASTC</translation>
    </message>
    <message>
        <source>Put the best hardware format of no more than this size on side A</source>
        <translation>Poner en el lado A el mejor formato de hardware que no supere este tamaño</translation>
    </message>
    <message>
        <source>Compress &amp;glTF Model…</source>
        <translation>Comprimir &amp;modelo glTF…</translation>
    </message>
    <message>
        <source>Clear &amp;Kept Results</source>
        <translation>&amp;Borrar resultados conservados</translation>
    </message>
    <message>
        <source>&amp;Worst Texture</source>
        <translation>&amp;Peor textura</translation>
    </message>
    <message>
        <source>Loc&amp;k Against the Budget</source>
        <translation>&amp;Bloquear frente al presupuesto</translation>
    </message>
    <message>
        <source>Raise Priority</source>
        <translation>Subir prioridad</translation>
    </message>
    <message>
        <source>Lower Priority</source>
        <translation>Bajar prioridad</translation>
    </message>
    <message>
        <source>Pack C&amp;hannels…</source>
        <translation>&amp;Empaquetar canales…</translation>
    </message>
    <message>
        <source>Make Cu&amp;be Map</source>
        <translation>Crear mapa cúbic&amp;o</translation>
    </message>
    <message>
        <source>Make Arra&amp;y</source>
        <translation>Crear &amp;matriz</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Proyecto</translation>
    </message>
    <message>
        <source>Texture</source>
        <translation>Textura</translation>
    </message>
    <message>
        <source>Choose a quality under Settings. The table there shows what each codec gives.</source>
        <translation>Elija una calidad en Ajustes. Allí, la tabla muestra lo que da cada códec.</translation>
    </message>
    <message>
        <source>Press V to see where it hurts, and W to go to the worst places. The View menu lists the keys.</source>
        <translation>Pulse V para ver dónde se nota la pérdida, y W para ir a las peores zonas. El menú Ver indica las teclas.</translation>
    </message>
    <message>
        <source>For many textures, turn to the project with F2: edit them together, or set a budget.</source>
        <translation>Para muchas texturas, pase al proyecto con F2: edítelas juntas o fije un presupuesto.</translation>
    </message>
</context>
<context>
    <name>weft::studio::BatchDialog</name>
    <message>
        <source>Also export textures that have not changed</source>
        <translation>Exportar también las texturas sin cambios</translation>
    </message>
    <message>
        <source>Batch Export</source>
        <translation>Exportar por lotes</translation>
    </message>
    <message>
        <source>Copy as Command Line</source>
        <translation>Copiar como línea de comandos</translation>
    </message>
    <message>
        <source>Open Report</source>
        <translation>Abrir informe</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Save the project first: the command reads the project&apos;s file.</source>
        <translation>Guarde primero el proyecto: el comando lee el archivo del proyecto.</translation>
    </message>
    <message>
        <source>The command is on the clipboard.</source>
        <translation>El comando está en el portapapeles.</translation>
    </message>
    <message>
        <source>Textures to export: %1. Sub-folders are mirrored, and a report is written beside the files.</source>
        <translation>Texturas que se exportarán: %1. Se reproducen las subcarpetas y se escribe un informe junto a los archivos.</translation>
    </message>
    <message>
        <source>Output folder</source>
        <translation>Carpeta de salida</translation>
    </message>
    <message>
        <source>Texture</source>
        <translation>Textura</translation>
    </message>
    <message>
        <source>Codec</source>
        <translation>Códec</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Calidad</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Sharing the budget…</source>
        <translation>Repartiendo el presupuesto…</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Exportando…</translation>
    </message>
    <message>
        <source>Stopped. The finished files are whole, and will be skipped next time.</source>
        <translation>Detenido. Los archivos terminados están completos y se omitirán la próxima vez.</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation>Sin cambios</translation>
    </message>
    <message>
        <source>Exporting… %1 of %2</source>
        <translation>Exportando… %1 de %2</translation>
    </message>
    <message>
        <source>Written: %1. Unchanged: %2. Failed: %3. Video memory: %4.</source>
        <translation>Escritas: %1. Sin cambios: %2. Con error: %3. Memoria de vídeo: %4.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Stopping…</source>
        <translation>Deteniendo…</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>Memoria</translation>
    </message>
    <message>
        <source>Batch Export: %1</source>
        <translation>Exportar por lotes: %1</translation>
    </message>
    <message>
        <source>Encoded and written</source>
        <translation>Codificada y escrita</translation>
    </message>
    <message>
        <source>Written from a kept result</source>
        <translation>Escrita a partir de un resultado conservado</translation>
    </message>
    <message>
        <source>%1, below its aim</source>
        <translation>%1, por debajo de su meta</translation>
    </message>
    <message>
        <source>Below their aim: %1.</source>
        <translation>Por debajo de su meta: %1.</translation>
    </message>
    <message>
        <source>Stopped. Nothing was written.</source>
        <translation>Detenido. No se ha escrito nada.</translation>
    </message>
</context>
<context>
    <name>weft::studio::BudgetBar</name>
    <message>
        <source>Add a profile, such as one for the web</source>
        <translation>Añadir un perfil, por ejemplo para la web</translation>
    </message>
    <message>
        <source>Edit this profile</source>
        <translation>Editar este perfil</translation>
    </message>
    <message>
        <source>Remove this profile</source>
        <translation>Quitar este perfil</translation>
    </message>
    <message>
        <source>Budget</source>
        <translation>Presupuesto</translation>
    </message>
    <message>
        <source>Allow lower resolution</source>
        <translation>Permitir menor resolución</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Perfil</translation>
    </message>
    <message>
        <source>Each profile builds the same textures with its own platforms, budget and overrides.</source>
        <translation>Cada perfil genera las mismas texturas con sus propias plataformas, presupuesto y ajustes.</translation>
    </message>
    <message>
        <source>Shares this much video memory among all the textures, so that the worst of them is as good as it can be. It replaces the targets of those that are not locked.</source>
        <translation>Reparte esta memoria de vídeo entre todas las texturas, para que la peor sea lo mejor posible. Sustituye los objetivos de las que no están bloqueadas.</translation>
    </message>
    <message>
        <source>Spend on</source>
        <translation>Gastar en</translation>
    </message>
    <message>
        <source>Lets the budget scale a texture down where that looks better than starving it.</source>
        <translation>Permite que el presupuesto reduzca una textura cuando así se ve mejor que con muy pocos bits.</translation>
    </message>
    <message>
        <source>Base settings</source>
        <translation>Ajustes base</translation>
    </message>
</context>
<context>
    <name>weft::studio::Canvas</name>
    <message>
        <source>Texture view</source>
        <translation>Vista de la textura</translation>
    </message>
    <message>
        <source>The arrow keys move the view, and with Shift the split. Enter pins the texel at the centre, the arrow keys then move the pin, and Escape frees it.</source>
        <translation>Las flechas mueven la vista y, con Mayús, la división. Intro fija el téxel del centro; después, las flechas mueven la marca y Escape la libera.</translation>
    </message>
</context>
<context>
    <name>weft::studio::Captions</name>
    <message>
        <source>Showing mip level %1</source>
        <translation>Se muestra el nivel mip %1</translation>
    </message>
    <message>
        <source>Frame time: A %1 ms, B %2 ms</source>
        <translation>Tiempo por fotograma: A %1 ms, B %2 ms</translation>
    </message>
    <message>
        <source>Frame time: %1 ms</source>
        <translation>Tiempo por fotograma: %1 ms</translation>
    </message>
    <message>
        <source>Side A</source>
        <translation>Lado A</translation>
    </message>
    <message>
        <source>Side B</source>
        <translation>Lado B</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Ganancia</translation>
    </message>
    <message>
        <source>A higher gain shows smaller differences</source>
        <translation>Una ganancia mayor muestra diferencias más pequeñas</translation>
    </message>
    <message>
        <source>Heat map legend</source>
        <translation>Leyenda del mapa de calor</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>Exposición</translation>
    </message>
    <message>
        <source>In stops. At 0, the middle brightness of an HDR texture is middle grey.</source>
        <translation>En pasos. Con 0, el brillo mediano de una textura HDR es el gris medio.</translation>
    </message>
    <message>
        <source>Soft highlights</source>
        <translation>Luces suaves</translation>
    </message>
    <message>
        <source>Tone mapping: bright values approach white, and are not clipped.</source>
        <translation>Mapeo de tonos: los valores claros se acercan al blanco sin recortarse.</translation>
    </message>
    <message>
        <source>Brush size</source>
        <translation>Tamaño del pincel</translation>
    </message>
    <message>
        <source>Clear the importance of this texture</source>
        <translation>Borrar la importancia de esta textura</translation>
    </message>
    <message>
        <source>Importance</source>
        <translation>Importancia</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Más</translation>
    </message>
    <message>
        <source>Allows a quarter of the visible error.</source>
        <translation>Permite la cuarta parte del error visible.</translation>
    </message>
    <message>
        <source>Less</source>
        <translation>Menos</translation>
    </message>
    <message>
        <source>Allows four times the visible error.</source>
        <translation>Permite el cuádruple del error visible.</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Borrar</translation>
    </message>
    <message>
        <source>Goes back to the texture&apos;s quality.</source>
        <translation>Vuelve a la calidad de la textura.</translation>
    </message>
    <message>
        <source>Visible error 0</source>
        <translation>Error visible 0</translation>
    </message>
    <message>
        <source>%1 or more</source>
        <translation>%1 o más</translation>
    </message>
    <message>
        <source>How far B looks from the original. Below 1, nobody sees it. The mark is at this texture&apos;s aim, %1.</source>
        <translation>Cuánto se aleja B del original a la vista. Por debajo de 1, nadie lo nota. La marca está en la meta de esta textura, %1.</translation>
    </message>
    <message>
        <source>%1 stops or more</source>
        <translation>%1 pasos o más</translation>
    </message>
    <message>
        <source>The largest ratio between A and B in any channel on show</source>
        <translation>La mayor proporción entre A y B en cualquiera de los canales mostrados</translation>
    </message>
    <message>
        <source>The largest difference between A and B in any channel on show, out of 255</source>
        <translation>La mayor diferencia entre A y B en cualquiera de los canales mostrados, sobre 255</translation>
    </message>
    <message>
        <source>Flip to B (X)</source>
        <translation>Cambiar a B (X)</translation>
    </message>
    <message>
        <source>Flip to A (X)</source>
        <translation>Cambiar a A (X)</translation>
    </message>
</context>
<context>
    <name>weft::studio::ChartView</name>
    <message>
        <source>Chart</source>
        <translation>Gráfico</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>Serie</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Log</translation>
    </message>
    <message>
        <source>Logarithmic scale</source>
        <translation>Escala logarítmica</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Guardar…</translation>
    </message>
    <message>
        <source>Save the plot as PNG, PDF or CSV</source>
        <translation>Guardar el gráfico como PNG, PDF o CSV</translation>
    </message>
</context>
<context>
    <name>weft::studio::CodecSettings</name>
    <message>
        <source>Reset to defaults</source>
        <translation>Restablecer valores predeterminados</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Avanzado</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>Cambiar %1</translation>
    </message>
    <message>
        <source>Reset Settings</source>
        <translation>Restablecer ajustes</translation>
    </message>
</context>
<context>
    <name>weft::studio::CodecTable</name>
    <message>
        <source>Codec</source>
        <translation>Códec</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Coste</translation>
    </message>
    <message>
        <source>Video memory, with all mip levels.</source>
        <translation>Memoria de vídeo, con todos los niveles mip.</translation>
    </message>
    <message>
        <source>Shader cost: reads of video memory for one filtered sample. A plain texture costs 1.</source>
        <translation>Coste del shader: lecturas de memoria de vídeo por cada muestra filtrada. Una textura corriente cuesta 1.</translation>
    </message>
    <message>
        <source>auto: %1</source>
        <translation>auto: %1</translation>
    </message>
    <message>
        <source>auto</source>
        <translation>auto</translation>
    </message>
    <message>
        <source>Tries every codec below and keeps the best for the target.</source>
        <translation>Prueba todos los códecs de abajo y se queda con el mejor para el objetivo.</translation>
    </message>
    <message>
        <source>Choose Codec</source>
        <translation>Elegir códec</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Error</translation>
    </message>
    <message>
        <source>The worst visible error: lower is closer to the original.</source>
        <translation>El peor error visible: cuanto más bajo, más cerca del original.</translation>
    </message>
    <message>
        <source>In decibels: higher is closer to the original.</source>
        <translation>En decibelios: cuanto más alto, más cerca del original.</translation>
    </message>
</context>
<context>
    <name>weft::studio::CurvePlot</name>
    <message>
        <source>For comparison only</source>
        <translation>Solo para comparar</translation>
    </message>
    <message>
        <source>Click or press Enter to use it</source>
        <translation>Haga clic o pulse Intro para usarlo</translation>
    </message>
    <message>
        <source>Rate-distortion plot</source>
        <translation>Gráfico de tasa-distorsión</translation>
    </message>
    <message>
        <source>Bits per texel</source>
        <translation>Bits por téxel</translation>
    </message>
    <message>
        <source>Visible error</source>
        <translation>Error visible</translation>
    </message>
    <message>
        <source>PSNR (dB)</source>
        <translation>PSNR (dB)</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Actual</translation>
    </message>
</context>
<context>
    <name>weft::studio::CurvesPanel</name>
    <message>
        <source>The curves of so large a texture take minutes.</source>
        <translation>Las curvas de una textura tan grande tardan minutos.</translation>
    </message>
    <message>
        <source>Trace Curves</source>
        <translation>Trazar curvas</translation>
    </message>
    <message>
        <source>Choose Point on Curve</source>
        <translation>Elegir punto de la curva</translation>
    </message>
</context>
<context>
    <name>weft::studio::Document</name>
    <message>
        <source>Add Textures</source>
        <translation>Añadir texturas</translation>
    </message>
    <message>
        <source>Remove Textures</source>
        <translation>Quitar texturas</translation>
    </message>
    <message>
        <source>Change Budget</source>
        <translation>Cambiar presupuesto</translation>
    </message>
    <message>
        <source>Relink</source>
        <translation>Volver a vincular</translation>
    </message>
    <message>
        <source>Follow the Profile</source>
        <translation>Seguir el perfil</translation>
    </message>
    <message>
        <source>Add Profile</source>
        <translation>Añadir perfil</translation>
    </message>
    <message>
        <source>Edit Profile</source>
        <translation>Editar perfil</translation>
    </message>
    <message>
        <source>Remove Profile</source>
        <translation>Quitar perfil</translation>
    </message>
</context>
<context>
    <name>weft::studio::ExportDialog</name>
    <message>
        <source>Older DDS header, which cannot say sRGB</source>
        <translation>Cabecera DDS antigua, que no puede indicar sRGB</translation>
    </message>
    <message>
        <source>Export %1</source>
        <translation>Exportar %1</translation>
    </message>
    <message>
        <source>Compressed texture (.%1)</source>
        <translation>Textura comprimida (.%1)</translation>
    </message>
    <message>
        <source>One file with the bytes that go to video memory.</source>
        <translation>Un archivo con los bytes que van a la memoria de vídeo.</translation>
    </message>
    <message>
        <source>Decoded image (.png)</source>
        <translation>Imagen decodificada (.png)</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>Examinar…</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Carpeta</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Archivo</translation>
    </message>
    <message>
        <source>A file of this name exists, and will be replaced.</source>
        <translation>Ya existe un archivo con este nombre y se reemplazará.</translation>
    </message>
    <message>
        <source>%1, %2 of video memory</source>
        <translation>%1, %2 de memoria de vídeo</translation>
    </message>
    <message>
        <source>Waiting for the final encode…</source>
        <translation>Esperando la codificación final…</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Reemplazar</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Exportando…</translation>
    </message>
    <message>
        <source>Decoded image (.exr)</source>
        <translation>Imagen decodificada (.exr)</translation>
    </message>
    <message>
        <source>The picture after compression, to look at. Of a cube or an array, it is the first.</source>
        <translation>La imagen tras la compresión, para verla. De un cubo o una matriz, es la primera.</translation>
    </message>
</context>
<context>
    <name>weft::studio::FileCommands</name>
    <message>
        <source>Images</source>
        <translation>Imágenes</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Todos los archivos</translation>
    </message>
    <message>
        <source>Unsaved work is not safe from a crash: %1</source>
        <translation>El trabajo sin guardar no está a salvo de un cierre inesperado: %1</translation>
    </message>
    <message>
        <source>%1: not opened, because only one such file can be open at a time</source>
        <translation>%1: no se abrió, porque solo puede haber un archivo así abierto a la vez</translation>
    </message>
    <message>
        <source>Opening the project…</source>
        <translation>Abriendo el proyecto…</translation>
    </message>
    <message>
        <source>All that Weft opens</source>
        <translation>Todo lo que abre Weft</translation>
    </message>
    <message>
        <source>Projects</source>
        <translation>Proyectos</translation>
    </message>
    <message>
        <source>Compressed textures</source>
        <translation>Texturas comprimidas</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Add Textures</source>
        <translation>Añadir texturas</translation>
    </message>
    <message>
        <source>Add Folder</source>
        <translation>Añadir carpeta</translation>
    </message>
    <message>
        <source>Relink %1</source>
        <translation>Volver a vincular %1</translation>
    </message>
    <message>
        <source>Looking for other missing images…</source>
        <translation>Buscando otras imágenes que faltan…</translation>
    </message>
    <message>
        <source>Save Project</source>
        <translation>Guardar proyecto</translation>
    </message>
    <message>
        <source>textures</source>
        <translation>texturas</translation>
    </message>
    <message>
        <source>%1: not saved, because the file exists; choose it by its full name to replace it</source>
        <translation>%1: no se guardó, porque el archivo ya existe; elíjalo por su nombre completo para reemplazarlo</translation>
    </message>
    <message>
        <source>Saving the project…</source>
        <translation>Guardando el proyecto…</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Se guardó %1</translation>
    </message>
    <message>
        <source>Unsaved Changes</source>
        <translation>Cambios sin guardar</translation>
    </message>
    <message>
        <source>The project has changes that are not saved. Save them?</source>
        <translation>El proyecto tiene cambios sin guardar. ¿Desea guardarlos?</translation>
    </message>
    <message>
        <source>Restore Unsaved Work</source>
        <translation>Restaurar trabajo sin guardar</translation>
    </message>
    <message>
        <source>Weft closed last time before your changes were saved. Restore them?</source>
        <translation>La última vez, Weft se cerró antes de guardar sus cambios. ¿Desea restaurarlos?</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Restaurar</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>Ask Next Time</source>
        <translation>Preguntar la próxima vez</translation>
    </message>
    <message>
        <source>Files relinked: %1</source>
        <translation>Archivos vinculados de nuevo: %1</translation>
    </message>
    <message>
        <source>Compress glTF Model</source>
        <translation>Comprimir modelo glTF</translation>
    </message>
    <message>
        <source>Clearing the kept results…</source>
        <translation>Borrando los resultados conservados…</translation>
    </message>
    <message>
        <source>Cleared %1 of kept results.</source>
        <translation>Se borraron %1 de resultados conservados.</translation>
    </message>
</context>
<context>
    <name>weft::studio::Importer</name>
    <message>
        <source>%1: the folder holds no images</source>
        <translation>%1: la carpeta no contiene imágenes</translation>
    </message>
    <message>
        <source>Not added: %1</source>
        <translation>Sin añadir: %1</translation>
    </message>
    <message>
        <source>Kinds were guessed from names and content. %1.</source>
        <translation>Los tipos se dedujeron de los nombres y del contenido. %1.</translation>
    </message>
</context>
<context>
    <name>weft::studio::MainWindow</name>
    <message>
        <source>A studio for textures that stay compressed in video memory.</source>
        <translation>Un estudio para texturas que permanecen comprimidas en la memoria de vídeo.</translation>
    </message>
    <message>
        <source>Opens Weft&apos;s sample texture.</source>
        <translation>Abre la textura de ejemplo de Weft.</translation>
    </message>
    <message>
        <source>there is no display; the weft command works without one</source>
        <translation>no hay pantalla; el comando weft funciona sin ella</translation>
    </message>
    <message>
        <source>grey</source>
        <translation>gris</translation>
    </message>
    <message>
        <source>grey and alpha</source>
        <translation>gris y alfa</translation>
    </message>
    <message>
        <source>normal map</source>
        <translation>mapa de normales</translation>
    </message>
    <message>
        <source>16-bit grey</source>
        <translation>gris de 16 bits</translation>
    </message>
    <message>
        <source>no mips</source>
        <translation>sin mips</translation>
    </message>
    <message>
        <source>%1 levels</source>
        <translation>%1 niveles</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sin título</translation>
    </message>
    <message>
        <source>Adding textures…</source>
        <translation>Añadiendo texturas…</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Leyendo…</translation>
    </message>
    <message>
        <source>Compressing…</source>
        <translation>Comprimiendo…</translation>
    </message>
    <message>
        <source>Trying the other codecs…</source>
        <translation>Probando los demás códecs…</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>Se exportó %1</translation>
    </message>
    <message>
        <source>Images, folders, a glTF model, a compressed texture or a project.</source>
        <translation>Imágenes, carpetas, un modelo glTF, una textura comprimida o un proyecto.</translation>
    </message>
</context>
<context>
    <name>weft::studio::ModelDialog</name>
    <message>
        <source>Budget</source>
        <translation>Presupuesto</translation>
    </message>
    <message>
        <source>Keep the original images too, for loaders without Weft&apos;s plugin</source>
        <translation>Conservar también las imágenes originales, para cargadores sin el complemento de Weft</translation>
    </message>
    <message>
        <source>Texture</source>
        <translation>Textura</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Codec</source>
        <translation>Códec</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Calidad</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>Memoria</translation>
    </message>
    <message>
        <source>Compress %1</source>
        <translation>Comprimir %1</translation>
    </message>
    <message>
        <source>Everything but the textures stays as it is. Their kinds come from how the materials use them.</source>
        <translation>Todo queda como está, salvo las texturas. Sus tipos se deducen de cómo las usan los materiales.</translation>
    </message>
    <message>
        <source>Default: %1, and at least %2</source>
        <translation>Predeterminado: %1, y al menos %2</translation>
    </message>
    <message>
        <source>Output model</source>
        <translation>Modelo de salida</translation>
    </message>
    <message>
        <source>Compressing…</source>
        <translation>Comprimiendo…</translation>
    </message>
    <message>
        <source>Stopped. Nothing was written.</source>
        <translation>Detenido. No se escribió nada.</translation>
    </message>
    <message>
        <source>Download: from %1 to %2. Video memory: from %3 to %4.</source>
        <translation>Descarga: de %1 a %2. Memoria de vídeo: de %3 a %4.</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Reemplazar</translation>
    </message>
    <message>
        <source>Compress</source>
        <translation>Comprimir</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
</context>
<context>
    <name>weft::studio::NoticeBar</name>
    <message>
        <source>Dismiss</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>…and %1 more</source>
        <translation>…y %1 más</translation>
    </message>
</context>
<context>
    <name>weft::studio::PackDialog</name>
    <message>
        <source>Red</source>
        <translation>Rojo</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Verde</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Azul</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>Alfa</translation>
    </message>
    <message>
        <source>Pack Channels</source>
        <translation>Empaquetar canales</translation>
    </message>
    <message>
        <source>The packed texture takes the place of those selected, and is built again whenever one of its files changes. Smaller files are scaled to the largest.</source>
        <translation>La textura empaquetada ocupa el lugar de las seleccionadas y se vuelve a generar cada vez que cambia uno de sus archivos. Los archivos más pequeños se escalan al mayor.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Of the file that is exported.</source>
        <translation>Del archivo que se exporta.</translation>
    </message>
    <message>
        <source>0 (black)</source>
        <translation>0 (negro)</translation>
    </message>
    <message>
        <source>1 (white)</source>
        <translation>1 (blanco)</translation>
    </message>
    <message>
        <source>Another File…</source>
        <translation>Otro archivo…</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>The file&apos;s channel</source>
        <translation>El canal del archivo</translation>
    </message>
    <message>
        <source>At least one channel must come from a file.</source>
        <translation>Al menos un canal debe proceder de un archivo.</translation>
    </message>
</context>
<context>
    <name>weft::studio::PlatformPicker</name>
    <message>
        <source>Desktop</source>
        <translation>Escritorio</translation>
    </message>
    <message>
        <source>Mobile</source>
        <translation>Móvil</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Sin restricción</translation>
    </message>
</context>
<context>
    <name>weft::studio::Plot</name>
    <message>
        <source>Save Plot</source>
        <translation>Guardar gráfico</translation>
    </message>
    <message>
        <source>PNG image (*.png)</source>
        <translation>Imagen PNG (*.png)</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>Documento PDF (*.pdf)</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>Tabla CSV (*.csv)</translation>
    </message>
</context>
<context>
    <name>weft::studio::PresetPicker</name>
    <message>
        <source>Delete this preset</source>
        <translation>Eliminar este preajuste</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Preajuste</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Personalizado</translation>
    </message>
    <message>
        <source>Save these settings as a preset</source>
        <translation>Guardar estos ajustes como preajuste</translation>
    </message>
    <message>
        <source>Delete Preset</source>
        <translation>Eliminar preajuste</translation>
    </message>
    <message>
        <source>Delete the preset “%1”?</source>
        <translation>¿Desea eliminar el preajuste «%1»?</translation>
    </message>
    <message>
        <source>Apply Preset</source>
        <translation>Aplicar preajuste</translation>
    </message>
    <message>
        <source>Save Preset</source>
        <translation>Guardar preajuste</translation>
    </message>
    <message>
        <source>Name of the preset:</source>
        <translation>Nombre del preajuste:</translation>
    </message>
</context>
<context>
    <name>weft::studio::ProfileDialog</name>
    <message>
        <source>New Profile</source>
        <translation>Nuevo perfil</translation>
    </message>
    <message>
        <source>Edit Profile</source>
        <translation>Editar perfil</translation>
    </message>
    <message>
        <source>Such as desktop or web</source>
        <translation>Por ejemplo, escritorio o web</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Each texture&apos;s own</source>
        <translation>El de cada textura</translation>
    </message>
    <message>
        <source>As the project&apos;s file sets it</source>
        <translation>Como lo fija el archivo del proyecto</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>As weft batch --profile takes it.</source>
        <translation>Tal como lo recibe weft batch --profile.</translation>
    </message>
    <message>
        <source>Loads on</source>
        <translation>Se carga en</translation>
    </message>
    <message>
        <source>Keeps to the files and formats that all of these load.</source>
        <translation>Se limita a los archivos y formatos que cargan todas estas plataformas.</translation>
    </message>
    <message>
        <source>File type</source>
        <translation>Tipo de archivo</translation>
    </message>
    <message>
        <source>Automatic takes what the platforms load best, or else each texture&apos;s own.</source>
        <translation>Automático toma el que mejor cargan las plataformas o, si no, el de cada textura.</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Calidad</translation>
    </message>
    <message>
        <source>For every texture that is not locked. A budget replaces it.</source>
        <translation>Para todas las texturas que no estén bloqueadas. Un presupuesto lo sustituye.</translation>
    </message>
    <message>
        <source>Largest side</source>
        <translation>Lado máximo</translation>
    </message>
    <message>
        <source>Larger textures are scaled down to it.</source>
        <translation>Las texturas mayores se reducen a este tamaño.</translation>
    </message>
    <message>
        <source>Another profile has this name.</source>
        <translation>Ya hay otro perfil con este nombre.</translation>
    </message>
</context>
<context>
    <name>weft::studio::ProjectCommands</name>
    <message>
        <source>Lock</source>
        <translation>Bloquear</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>Desbloquear</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>&amp;Deshacer: %1</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>&amp;Rehacer: %1</translation>
    </message>
    <message>
        <source>Change Priority</source>
        <translation>Cambiar prioridad</translation>
    </message>
    <message>
        <source>Pack Channels</source>
        <translation>Empaquetar canales</translation>
    </message>
    <message>
        <source>The names of the six files must end in px, nx, py, ny, pz and nz, or in right, left, top, bottom, front and back.</source>
        <translation>Los nombres de los seis archivos deben terminar en px, nx, py, ny, pz y nz, o en right, left, top, bottom, front y back.</translation>
    </message>
    <message>
        <source>Make Cube Map</source>
        <translation>Crear mapa cúbico</translation>
    </message>
    <message>
        <source>Make Array</source>
        <translation>Crear matriz</translation>
    </message>
    <message>
        <source>The command is not known until the budget has been shared.</source>
        <translation>El comando no se conoce hasta que se haya repartido el presupuesto.</translation>
    </message>
    <message>
        <source>The command is on the clipboard. It lacks the painted importance, which only a project holds.</source>
        <translation>El comando está en el portapapeles. Le falta la importancia pintada, que solo se guarda en un proyecto.</translation>
    </message>
    <message>
        <source>The command is on the clipboard.</source>
        <translation>El comando está en el portapapeles.</translation>
    </message>
</context>
<context>
    <name>weft::studio::ProjectModel</name>
    <message>
        <source>Single textures</source>
        <translation>Texturas sueltas</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Size</source>
        <comment>in texels</comment>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>Codec</source>
        <translation>Códec</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Calidad</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>Memoria</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Parte</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Prioridad</translation>
    </message>
    <message>
        <source>The grade, and the worst visible error: lower is closer to the original.</source>
        <translation>El grado de calidad y el peor error visible: cuanto más bajo, más cerca del original.</translation>
    </message>
    <message>
        <source>Of the budget</source>
        <translation>Del presupuesto</translation>
    </message>
    <message>
        <source>Of all the textures&apos; memory</source>
        <translation>De la memoria de todas las texturas</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Bloqueada</translation>
    </message>
    <message>
        <source>Waiting…</source>
        <translation>En espera…</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Con error</translation>
    </message>
</context>
<context>
    <name>weft::studio::ProjectPage</name>
    <message>
        <source>Search names, folders and materials</source>
        <translation>Buscar nombres, carpetas y materiales</translation>
    </message>
    <message>
        <source>All textures</source>
        <translation>Todas las texturas</translation>
    </message>
    <message>
        <source>Below their aim</source>
        <translation>Por debajo de su meta</translation>
    </message>
    <message>
        <source>Changed since the export</source>
        <translation>Cambiadas desde la exportación</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Con error</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>By material</source>
        <translation>Por material</translation>
    </message>
    <message>
        <source>By folder</source>
        <translation>Por carpeta</translation>
    </message>
    <message>
        <source>Ungrouped</source>
        <translation>Sin agrupar</translation>
    </message>
    <message>
        <source>Grouping</source>
        <translation>Agrupación</translation>
    </message>
    <message>
        <source>Textures</source>
        <translation>Texturas</translation>
    </message>
</context>
<context>
    <name>weft::studio::RatePlot</name>
    <message>
        <source>Measuring…</source>
        <translation>Midiendo…</translation>
    </message>
    <message>
        <source>Quality measure</source>
        <translation>Medida de calidad</translation>
    </message>
    <message>
        <source>Visible error</source>
        <translation>Error visible</translation>
    </message>
    <message>
        <source>The worst error that the eye finds: lower is better</source>
        <translation>El peor error que percibe el ojo: cuanto más bajo, mejor</translation>
    </message>
    <message>
        <source>The size of the error in decibels: higher is better</source>
        <translation>La magnitud del error en decibelios: cuanto más alto, mejor</translation>
    </message>
    <message>
        <source>How much of the structure is kept: 1 is all of it</source>
        <translation>Cuánta estructura se conserva: 1 es toda</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Curvas</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Guardar…</translation>
    </message>
    <message>
        <source>Save the plot as PNG, PDF or CSV</source>
        <translation>Guardar el gráfico como PNG, PDF o CSV</translation>
    </message>
    <message>
        <source>Reset Zoom</source>
        <translation>Restablecer zoom</translation>
    </message>
</context>
<context>
    <name>weft::studio::ResultBar</name>
    <message>
        <source>Codec</source>
        <translation>Códec</translation>
    </message>
    <message>
        <source>The method that packs this texture.</source>
        <translation>El método que empaqueta esta textura.</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>Video memory, with all mip levels.</source>
        <translation>Memoria de vídeo, con todos los niveles mip.</translation>
    </message>
    <message>
        <source>bpp</source>
        <translation>bpp</translation>
    </message>
    <message>
        <source>Bits of video memory for each texel. Uncompressed RGBA takes 32, and 43 with mips.</source>
        <translation>Bits de memoria de vídeo por téxel. RGBA sin comprimir ocupa 32, y 43 con mips.</translation>
    </message>
    <message>
        <source>PSNR</source>
        <translation>PSNR</translation>
    </message>
    <message>
        <source>RMS</source>
        <translation>RMS</translation>
    </message>
    <message>
        <source>The typical error of a channel, out of 255.</source>
        <translation>El error típico de un canal, sobre 255.</translation>
    </message>
    <message>
        <source>Max error</source>
        <translation>Error máx.</translation>
    </message>
    <message>
        <source>The largest error of any channel of any texel, out of 255. Mips count under Tolerance and Lossless.</source>
        <translation>El mayor error de cualquier canal de cualquier téxel, sobre 255. Con Tolerancia y Sin pérdida cuentan también los mips.</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Ángulo</translation>
    </message>
    <message>
        <source>How far the normals have turned, on average.</source>
        <translation>Cuánto han girado las normales, de media.</translation>
    </message>
    <message>
        <source>Progress of the encode</source>
        <translation>Progreso de la codificación</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>Borrador</translation>
    </message>
    <message>
        <source>A quick first result. The final encode is on its way.</source>
        <translation>Un primer resultado rápido. La codificación final está en camino.</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Calidad</translation>
    </message>
    <message>
        <source>The grade, and the worst visible error anywhere. Below 1, nobody sees it.</source>
        <translation>El grado de calidad y el peor error visible de toda la textura. Por debajo de 1, nadie lo nota.</translation>
    </message>
    <message>
        <source>The mean error in decibels: higher is closer to the original.</source>
        <translation>El error medio en decibelios: cuanto más alto, más cerca del original.</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>Pasos</translation>
    </message>
    <message>
        <source>The typical error of an HDR value, in stops.</source>
        <translation>El error típico de un valor HDR, en pasos de exposición.</translation>
    </message>
</context>
<context>
    <name>weft::studio::SceneFiles</name>
    <message>
        <source>Load Model</source>
        <translation>Cargar modelo</translation>
    </message>
    <message>
        <source>Load Environment</source>
        <translation>Cargar entorno</translation>
    </message>
    <message>
        <source>HDR panoramas</source>
        <translation>Panorámicas HDR</translation>
    </message>
</context>
<context>
    <name>weft::studio::SelectionForm</name>
    <message>
        <source>Change %1</source>
        <translation>Cambiar %1</translation>
    </message>
</context>
<context>
    <name>weft::studio::SettingForms</name>
    <message>
        <source>A picture in sRGB, with alpha as transparency.</source>
        <translation>Una imagen en sRGB, con el alfa como transparencia.</translation>
    </message>
    <message>
        <source>Roughness, height, masks and the like. Every channel matters by itself.</source>
        <translation>Rugosidad, altura, máscaras y similares. Cada canal importa por sí mismo.</translation>
    </message>
    <message>
        <source>Directions. X and Y are stored, and Z is rebuilt.</source>
        <translation>Direcciones. Se guardan X e Y, y Z se reconstruye.</translation>
    </message>
    <message>
        <source>Linear light of any brightness, for skies and light maps.</source>
        <translation>Luz lineal de cualquier brillo, para cielos y mapas de luz.</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>What the values mean.</source>
        <translation>Lo que significan los valores.</translation>
    </message>
    <message>
        <source>Guessed: %1.</source>
        <translation>Deducido: %1.</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Textures with the same name here are one material. Left empty, their file names and folders decide.</source>
        <translation>Las texturas con el mismo nombre aquí forman un material. Si se deja vacío, deciden sus nombres de archivo y sus carpetas.</translation>
    </message>
    <message>
        <source>Loads on</source>
        <translation>Se carga en</translation>
    </message>
    <message>
        <source>Keeps to the files and formats that all of these engines and devices load.</source>
        <translation>Se limita a los archivos y formatos que cargan todos estos motores y dispositivos.</translation>
    </message>
    <message>
        <source>Lock: keep its own target</source>
        <translation>Bloquear: mantener su objetivo</translation>
    </message>
    <message>
        <source>The budget leaves this texture as it is set here, and shares the rest among the others.</source>
        <translation>El presupuesto deja esta textura como se ajusta aquí y reparte el resto entre las demás.</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Prioridad</translation>
    </message>
    <message>
        <source>A higher one takes more of the budget, and a lower one less.</source>
        <translation>Con una más alta recibe más del presupuesto, y con una más baja, menos.</translation>
    </message>
    <message>
        <source>File type</source>
        <translation>Tipo de archivo</translation>
    </message>
    <message>
        <source>Decides which codecs there are to choose from.</source>
        <translation>Decide entre qué códecs se puede elegir.</translation>
    </message>
    <message>
        <source>Weft (shader)</source>
        <translation>Weft (shader)</translation>
    </message>
    <message>
        <source>Weft&apos;s codecs, which a shader decodes or a game transcodes at load time.</source>
        <translation>Los códecs de Weft, que un shader decodifica o un juego transcodifica al cargar.</translation>
    </message>
    <message>
        <source>DDS (hardware)</source>
        <translation>DDS (hardware)</translation>
    </message>
    <message>
        <source>BC formats, which desktop GPUs read without a shader.</source>
        <translation>Formatos BC, que las GPU de escritorio leen sin shader.</translation>
    </message>
    <message>
        <source>KTX2 (hardware)</source>
        <translation>KTX2 (hardware)</translation>
    </message>
    <message>
        <source>BC, ETC2 and ASTC formats, which GPUs read without a shader.</source>
        <translation>Formatos BC, ETC2 y ASTC, que las GPU leen sin shader.</translation>
    </message>
    <message>
        <source>Supercompress with zstd</source>
        <translation>Supercomprimir con zstd</translation>
    </message>
    <message>
        <source>Makes the file smaller. It takes the same video memory.</source>
        <translation>Reduce el archivo. Ocupa la misma memoria de vídeo.</translation>
    </message>
    <message>
        <source>Mip levels</source>
        <translation>Niveles mip</translation>
    </message>
    <message>
        <source>Smaller copies that keep the texture from shimmering at a distance.</source>
        <translation>Copias más pequeñas que evitan que la textura parpadee a lo lejos.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Derived where that looks right, and otherwise stored.</source>
        <translation>Derivados cuando se ven bien y, si no, guardados.</translation>
    </message>
    <message>
        <source>Derived</source>
        <translation>Derivados</translation>
    </message>
    <message>
        <source>Uses the smaller levels that some codecs hold anyway, which saves memory.</source>
        <translation>Usa los niveles más pequeños que algunos códecs ya contienen, lo que ahorra memoria.</translation>
    </message>
    <message>
        <source>Stored</source>
        <translation>Guardados</translation>
    </message>
    <message>
        <source>Every level is filtered with care and compressed by itself.</source>
        <translation>Cada nivel se filtra con cuidado y se comprime por separado.</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>No</translation>
    </message>
    <message>
        <source>For textures that are never seen smaller, such as interface art.</source>
        <translation>Para texturas que nunca se ven reducidas, como los gráficos de interfaz.</translation>
    </message>
    <message>
        <source>Repeat</source>
        <translation>Repetir</translation>
    </message>
    <message>
        <source>The texture tiles.</source>
        <translation>La textura se repite en mosaico.</translation>
    </message>
    <message>
        <source>Clamp</source>
        <translation>Extender el borde</translation>
    </message>
    <message>
        <source>The edge texels carry on.</source>
        <translation>Los téxeles del borde se prolongan.</translation>
    </message>
    <message>
        <source>Mirror</source>
        <translation>Reflejar</translation>
    </message>
    <message>
        <source>Every other tile is flipped.</source>
        <translation>Las teselas se invierten de forma alterna.</translation>
    </message>
    <message>
        <source>Wrap across</source>
        <translation>Borde horizontal</translation>
    </message>
    <message>
        <source>What lies beyond the left and right edges.</source>
        <translation>Lo que hay más allá de los bordes izquierdo y derecho.</translation>
    </message>
    <message>
        <source>Wrap down</source>
        <translation>Borde vertical</translation>
    </message>
    <message>
        <source>What lies beyond the top and bottom edges.</source>
        <translation>Lo que hay más allá de los bordes superior e inferior.</translation>
    </message>
    <message>
        <source>Alpha cut-off</source>
        <translation>Umbral de alfa</translation>
    </message>
    <message>
        <source>The engine&apos;s alpha test. With it, leaves and fences keep their thickness at a distance.</source>
        <translation>La prueba de alfa del motor. Con ella, las hojas y las vallas conservan su grosor a lo lejos.</translation>
    </message>
    <message>
        <source>Largest side</source>
        <translation>Lado máximo</translation>
    </message>
    <message>
        <source>Scales the texture down, never up, until its longer side is at most this.</source>
        <translation>Reduce la textura, sin ampliarla nunca, hasta que su lado mayor no supere este valor.</translation>
    </message>
    <message>
        <source>Turns a channel&apos;s values round, as from gloss to roughness.</source>
        <translation>Invierte los valores de un canal, por ejemplo de brillo especular a rugosidad.</translation>
    </message>
    <message>
        <source>Invert</source>
        <translation>Invertir</translation>
    </message>
    <message>
        <source>Flip green</source>
        <translation>Invertir el verde</translation>
    </message>
    <message>
        <source>Turns a DirectX normal map into an OpenGL one, and back.</source>
        <translation>Convierte un mapa de normales de DirectX en uno de OpenGL, y viceversa.</translation>
    </message>
    <message>
        <source>Flip vertically</source>
        <translation>Voltear en vertical</translation>
    </message>
    <message>
        <source>For an engine that takes the bottom row first.</source>
        <translation>Para un motor que recibe primero la fila inferior.</translation>
    </message>
    <message>
        <source>Ignore alpha</source>
        <translation>Ignorar el alfa</translation>
    </message>
    <message>
        <source>Drops the alpha channel, and keeps the colour under it.</source>
        <translation>Descarta el canal alfa y conserva el color que hay debajo.</translation>
    </message>
    <message>
        <source>Ignore the file&apos;s orientation</source>
        <translation>Ignorar la orientación del archivo</translation>
    </message>
    <message>
        <source>Leaves a camera&apos;s EXIF or TIFF rotation unapplied, as most engines do.</source>
        <translation>No aplica la rotación EXIF o TIFF de la cámara, igual que casi todos los motores.</translation>
    </message>
    <message>
        <source>Effort</source>
        <translation>Esfuerzo</translation>
    </message>
    <message>
        <source>How long Weft searches. It makes no difference to the game&apos;s speed.</source>
        <translation>Cuánto tiempo busca Weft. No influye en la velocidad del juego.</translation>
    </message>
    <message>
        <source>Fast</source>
        <translation>Rápido</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Máximo</translation>
    </message>
    <message>
        <source>Limit cost</source>
        <translation>Limitar coste</translation>
    </message>
    <message>
        <source>Leaves out codecs whose shader reads video memory more often than this for one filtered sample.</source>
        <translation>Excluye los códecs cuyo shader lee la memoria de vídeo más veces que estas por cada muestra filtrada.</translation>
    </message>
</context>
<context>
    <name>weft::studio::SettingsPanel</name>
    <message>
        <source>Edits apply to %1 textures</source>
        <translation>Los cambios se aplican a %1 texturas</translation>
    </message>
    <message>
        <source>Codec settings</source>
        <translation>Ajustes del códec</translation>
    </message>
    <message>
        <source>Settings of %1</source>
        <translation>Ajustes de %1</translation>
    </message>
    <message>
        <source>Texture</source>
        <translation>Textura</translation>
    </message>
    <message>
        <source>Effort and shader cost</source>
        <translation>Esfuerzo y coste del shader</translation>
    </message>
    <message>
        <source>Follow the Profile</source>
        <translation>Seguir el perfil</translation>
    </message>
    <message>
        <source>Take away what these textures have of their own under this profile</source>
        <translation>Quitar los ajustes propios que estas texturas tienen en este perfil</translation>
    </message>
    <message>
        <source>Preparation</source>
        <translation>Preparación</translation>
    </message>
    <message>
        <source>Profile: %1</source>
        <translation>Perfil: %1</translation>
    </message>
</context>
<context>
    <name>weft::studio::StatisticsPanel</name>
    <message>
        <source>The codec&apos;s figures</source>
        <translation>Las cifras del códec</translation>
    </message>
    <message>
        <source>How the codec spent its bits appears here once a texture is compressed.</source>
        <translation>Cuando se comprima una textura, aquí se verá en qué gastó sus bits el códec.</translation>
    </message>
    <message>
        <source>Counting…</source>
        <translation>Contando…</translation>
    </message>
    <message>
        <source>This codec has no statistics.</source>
        <translation>Este códec no tiene estadísticas.</translation>
    </message>
</context>
<context>
    <name>weft::studio::TargetEditor</name>
    <message>
        <source>Size</source>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>The best picture that fits a size, in bits for each texel (bpp).</source>
        <translation>La mejor imagen que cabe en un tamaño, en bits por téxel (bpp).</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Tolerancia</translation>
    </message>
    <message>
        <source>The smallest texture in which no texel strays too far.</source>
        <translation>La textura más pequeña en la que ningún téxel se desvía demasiado.</translation>
    </message>
    <message>
        <source>Lossless</source>
        <translation>Sin pérdida</translation>
    </message>
    <message>
        <source>Every texel comes back exactly.</source>
        <translation>Cada téxel se recupera exactamente.</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Objetivo</translation>
    </message>
    <message>
        <source>No target is set, so the codec uses its usual format.</source>
        <translation>No hay objetivo, así que el códec usa su formato habitual.</translation>
    </message>
    <message>
        <source>Change Target</source>
        <translation>Cambiar objetivo</translation>
    </message>
    <message>
        <source>And at least %1, as by default</source>
        <translation>Y al menos %1, como por omisión</translation>
    </message>
    <message>
        <source>Without a target, Weft aims for both, and takes the nearest result if no codec reaches them. High quality alone may be smaller.</source>
        <translation>Sin objetivo, Weft busca ambas cosas y toma el resultado más cercano si ningún códec las alcanza. Solo con calidad alta puede ocupar menos.</translation>
    </message>
    <message>
        <source>Spend on</source>
        <translation>Gastar en</translation>
    </message>
    <message>
        <source>Change Tuning</source>
        <translation>Cambiar criterio</translation>
    </message>
    <message>
        <source>The smallest texture whose worst visible error is at most %1.</source>
        <translation>La textura más pequeña cuyo peor error visible no supera %1.</translation>
    </message>
    <message>
        <source>The smallest texture whose mean error is small enough, as PSNR in decibels.</source>
        <translation>La textura más pequeña cuyo error medio es lo bastante bajo, como PSNR en decibelios.</translation>
    </message>
    <message>
        <source>The budget sets the target. Choosing one here locks it.</source>
        <translation>El presupuesto fija el objetivo. Si elige uno aquí, queda bloqueado.</translation>
    </message>
    <message>
        <source>The targets are mixed.</source>
        <translation>Los objetivos son distintos.</translation>
    </message>
    <message>
        <source>Sharing the budget…</source>
        <translation>Repartiendo el presupuesto…</translation>
    </message>
    <message>
        <source>Short of its aim: %1.</source>
        <translation>No llega a su meta: %1.</translation>
    </message>
    <message>
        <source>Result: %1.</source>
        <translation>Resultado: %1.</translation>
    </message>
    <message>
        <source>Compressing…</source>
        <translation>Comprimiendo…</translation>
    </message>
    <message>
        <source>The budget cannot be met, so the view shows this texture at its own target.</source>
        <translation>El presupuesto no alcanza, así que la vista muestra esta textura con su propio objetivo.</translation>
    </message>
</context>
<context>
    <name>weft::studio::TexelInspector</name>
    <message>
        <source>Grey</source>
        <translation>Gris</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>Rojo</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Verde</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Azul</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>Alfa</translation>
    </message>
    <message>
        <source>The texel&apos;s values</source>
        <translation>Los valores del téxel</translation>
    </message>
    <message>
        <source>What the codec stored</source>
        <translation>Lo que guardó el códec</translation>
    </message>
    <message>
        <source>Point at the texture to see a texel&apos;s values and what the codec stored there. Click to pin it.</source>
        <translation>Señale la textura para ver los valores de un téxel y lo que el códec guardó en él. Haga clic para fijarlo.</translation>
    </message>
    <message>
        <source>(%1, %2) of level %3</source>
        <translation>(%1, %2) del nivel %3</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Ángulo</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>Pasos</translation>
    </message>
</context>
<context>
    <name>weft::studio::TexturePage</name>
    <message>
        <source>Paint Importance</source>
        <translation>Pintar importancia</translation>
    </message>
    <message>
        <source>Pinned: %1</source>
        <translation>Fijado: %1</translation>
    </message>
    <message>
        <source>Transcoded to %1</source>
        <translation>Transcodificada a %1</translation>
    </message>
    <message>
        <source>%1 to %2: download %3, video memory %4</source>
        <translation>De %1 a %2: descarga %3, memoria de vídeo %4</translation>
    </message>
    <message>
        <source>%1, not yet transcoded to %2</source>
        <translation>%1, aún sin transcodificar a %2</translation>
    </message>
    <message>
        <source>Inspecting %1. There is no original to compare it with.</source>
        <translation>Inspeccionando %1. No hay un original con el que compararlo.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Use as a Source</source>
        <translation>Usar como origen</translation>
    </message>
    <message>
        <source>Relink…</source>
        <translation>Volver a vincular…</translation>
    </message>
    <message>
        <source>Compressing with the hardware formats…</source>
        <translation>Comprimiendo con los formatos de hardware…</translation>
    </message>
    <message>
        <source>Some of the material&apos;s maps are still being prepared…</source>
        <translation>Aún se están preparando algunos mapas del material…</translation>
    </message>
</context>
<context>
    <name>weft::studio::TexturePanel</name>
    <message>
        <source>Filter</source>
        <translation>Filtro</translation>
    </message>
    <message>
        <source>Filter textures by name</source>
        <translation>Filtrar texturas por nombre</translation>
    </message>
    <message>
        <source>Textures</source>
        <translation>Texturas</translation>
    </message>
</context>
<context>
    <name>weft::studio::Totals</name>
    <message>
        <source>1 texture</source>
        <translation>1 textura</translation>
    </message>
    <message>
        <source>%1 textures</source>
        <translation>%1 texturas</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>Still to compress: %1</source>
        <translation>Por comprimir: %1</translation>
    </message>
    <message>
        <source>Lowest quality: %1</source>
        <translation>Calidad más baja: %1</translation>
    </message>
    <message>
        <source>Below their aim: %1</source>
        <translation>Por debajo de su meta: %1</translation>
    </message>
    <message>
        <source>Failed: %1</source>
        <translation>Con error: %1</translation>
    </message>
    <message>
        <source>That is %1, and %2.</source>
        <translation>Es %1, y %2.</translation>
    </message>
    <message>
        <source>%1% less than %2 (%3)</source>
        <translation>un %1 % menos que %2 (%3)</translation>
    </message>
    <message>
        <source>%1% more than %2 (%3)</source>
        <translation>un %1 % más que %2 (%3)</translation>
    </message>
    <message>
        <source>Sharing the budget: %1%</source>
        <translation>Repartiendo el presupuesto: %1 %</translation>
    </message>
    <message>
        <source>Raise it, or allow lower resolution</source>
        <translation>Auméntelo o permita una resolución menor</translation>
    </message>
    <message>
        <source>as much as %1 (%2)</source>
        <translation>lo mismo que %1 (%2)</translation>
    </message>
</context>
<context>
    <name>weft::studio::Treemap</name>
    <message>
        <source>Where the memory goes</source>
        <translation>Adónde va la memoria</translation>
    </message>
    <message>
        <source>The table above has the same figures.</source>
        <translation>La tabla de arriba tiene las mismas cifras.</translation>
    </message>
</context>
<context>
    <name>weft::studio::ViewControls</name>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>View controls</source>
        <translation>Controles de la vista</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Dividida</translation>
    </message>
    <message>
        <source>Side by Side</source>
        <translation>Lado a lado</translation>
    </message>
    <message>
        <source>One at a Time</source>
        <translation>De uno en uno</translation>
    </message>
    <message>
        <source>Difference Heat Map</source>
        <translation>Mapa de calor de diferencias</translation>
    </message>
    <message>
        <source>Visible Error</source>
        <translation>Error visible</translation>
    </message>
    <message>
        <source>Flip Between A and B</source>
        <translation>Alternar entre A y B</translation>
    </message>
    <message>
        <source>Next Worst Place</source>
        <translation>Peor zona siguiente</translation>
    </message>
    <message>
        <source>Previous Worst Place</source>
        <translation>Peor zona anterior</translation>
    </message>
    <message>
        <source>Paint Importance</source>
        <translation>Pintar importancia</translation>
    </message>
    <message>
        <source>Scene</source>
        <translation>Escena</translation>
    </message>
    <message>
        <source>Whole Material Under Light</source>
        <translation>Material completo con luz</translation>
    </message>
    <message>
        <source>Keep Moving</source>
        <translation>Mantener en movimiento</translation>
    </message>
    <message>
        <source>Normal Map&apos;s Green Points Down (DirectX)</source>
        <translation>El verde del mapa de normales apunta hacia abajo (DirectX)</translation>
    </message>
    <message>
        <source>Load Model…</source>
        <translation>Cargar modelo…</translation>
    </message>
    <message>
        <source>Load Environment…</source>
        <translation>Cargar entorno…</translation>
    </message>
    <message>
        <source>Flat Image</source>
        <translation>Imagen plana</translation>
    </message>
    <message>
        <source>Cube</source>
        <translation>Cubo</translation>
    </message>
    <message>
        <source>Tunnel</source>
        <translation>Túnel</translation>
    </message>
    <message>
        <source>Receding Plane</source>
        <translation>Plano en perspectiva</translation>
    </message>
    <message>
        <source>Plane</source>
        <translation>Plano</translation>
    </message>
    <message>
        <source>Lit Sphere</source>
        <translation>Esfera iluminada</translation>
    </message>
    <message>
        <source>Sphere</source>
        <translation>Esfera</translation>
    </message>
    <message>
        <source>Loaded Model</source>
        <translation>Modelo cargado</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>Look Around</source>
        <translation>Mirar alrededor</translation>
    </message>
    <message>
        <source>Around</source>
        <translation>Alrededor</translation>
    </message>
    <message>
        <source>Mirror Ball</source>
        <translation>Bola de espejo</translation>
    </message>
    <message>
        <source>Ball</source>
        <translation>Bola</translation>
    </message>
    <message>
        <source>Layer %1</source>
        <translation>Capa %1</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Canales</translation>
    </message>
    <message>
        <source>All Channels</source>
        <translation>Todos los canales</translation>
    </message>
    <message>
        <source>Without Alpha</source>
        <translation>Sin alfa</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>Rojo</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Verde</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Azul</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>Alfa</translation>
    </message>
    <message>
        <source>Apply the Alpha Cut-off</source>
        <translation>Aplicar el umbral de alfa</translation>
    </message>
    <message>
        <source>Raise Exposure</source>
        <translation>Subir exposición</translation>
    </message>
    <message>
        <source>Lower Exposure</source>
        <translation>Bajar exposición</translation>
    </message>
    <message>
        <source>Mip Level</source>
        <translation>Nivel mip</translation>
    </message>
    <message>
        <source>Larger Level</source>
        <translation>Nivel más grande</translation>
    </message>
    <message>
        <source>Smaller Level</source>
        <translation>Nivel más pequeño</translation>
    </message>
    <message>
        <source>Layer and Face</source>
        <translation>Capa y cara</translation>
    </message>
    <message>
        <source>Previous Layer or Face</source>
        <translation>Capa o cara anterior</translation>
    </message>
    <message>
        <source>Next Layer or Face</source>
        <translation>Capa o cara siguiente</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtro</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Sharp texels when magnified, and otherwise trilinear</source>
        <translation>Téxeles nítidos al ampliar y, si no, trilineal</translation>
    </message>
    <message>
        <source>Nearest</source>
        <translation>Más cercano</translation>
    </message>
    <message>
        <source>Bilinear</source>
        <translation>Bilineal</translation>
    </message>
    <message>
        <source>Trilinear</source>
        <translation>Trilineal</translation>
    </message>
    <message>
        <source>Next Filter</source>
        <translation>Filtro siguiente</translation>
    </message>
    <message>
        <source>Overlay</source>
        <translation>Superposición</translation>
    </message>
    <message>
        <source>Next Overlay</source>
        <translation>Superposición siguiente</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoom</translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation>Acercar</translation>
    </message>
    <message>
        <source>Zoom Out</source>
        <translation>Alejar</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajustar</translation>
    </message>
    <message>
        <source>Pixel Grid When Zoomed In</source>
        <translation>Cuadrícula de píxeles al ampliar</translation>
    </message>
    <message>
        <source>Tile 3×3</source>
        <translation>Mosaico de 3×3</translation>
    </message>
    <message>
        <source>Mip</source>
        <translation>Mip</translation>
    </message>
    <message>
        <source>The level that a game would use at this size on screen</source>
        <translation>El nivel que usaría un juego con este tamaño en pantalla</translation>
    </message>
    <message>
        <source>No Overlay</source>
        <translation>Sin superposición</translation>
    </message>
    <message>
        <source>Level %1: %2×%3</source>
        <translation>Nivel %1: %2×%3</translation>
    </message>
    <message>
        <source>Mip %1</source>
        <translation>Mip %1</translation>
    </message>
</context>
<context>
    <name>weft::studio::ViewPanel</name>
    <message>
        <source>The texture cannot be shown: %1.</source>
        <translation>No se puede mostrar la textura: %1.</translation>
    </message>
    <message>
        <source>Showing the CPU&apos;s decode, without 3D scenes: %1.</source>
        <translation>Se muestra la decodificación de la CPU, sin escenas 3D: %1.</translation>
    </message>
    <message>
        <source>Showing the CPU&apos;s decode: %1.</source>
        <translation>Se muestra la decodificación de la CPU: %1.</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>%1 (draft)</source>
        <translation>%1 (borrador)</translation>
    </message>
    <message>
        <source>Current: %1</source>
        <translation>Actual: %1</translation>
    </message>
    <message>
        <source>Preparing the picture…</source>
        <translation>Preparando la imagen…</translation>
    </message>
    <message>
        <source>Measuring the visible error…</source>
        <translation>Midiendo el error visible…</translation>
    </message>
    <message>
        <source>Visible error under this light: %1</source>
        <translation>Error visible con esta luz: %1</translation>
    </message>
    <message>
        <source>Worst place %1 of %2: %3</source>
        <translation>Peor zona %1 de %2: %3</translation>
    </message>
</context>
<context>
    <name>weft::studio::WelcomePage</name>
    <message>
        <source>Drop textures or a folder here</source>
        <translation>Suelte aquí texturas o una carpeta</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Abrir…</translation>
    </message>
    <message>
        <source>Open a Folder…</source>
        <translation>Abrir una carpeta…</translation>
    </message>
    <message>
        <source>Try the Sample</source>
        <translation>Probar el ejemplo</translation>
    </message>
    <message>
        <source>Weft finds the codec that suits each one, and shows what it costs and where it hurts.</source>
        <translation>Weft encuentra el códec adecuado para cada una y muestra cuánto cuesta y dónde se resiente.</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Recientes</translation>
    </message>
</context>
<context>
    <name>weft::studio::Wording</name>
    <message>
        <source>exact</source>
        <translation>exacto</translation>
    </message>
    <message>
        <source>Poor</source>
        <comment>quality</comment>
        <translation>Mala</translation>
    </message>
    <message>
        <source>Low</source>
        <comment>quality</comment>
        <translation>Baja</translation>
    </message>
    <message>
        <source>Medium</source>
        <comment>quality</comment>
        <translation>Media</translation>
    </message>
    <message>
        <source>High</source>
        <comment>quality</comment>
        <translation>Alta</translation>
    </message>
    <message>
        <source>Ultra</source>
        <comment>quality</comment>
        <translation>Ultra</translation>
    </message>
    <message>
        <source>Flaws are plain to see.</source>
        <translation>Los defectos saltan a la vista.</translation>
    </message>
    <message>
        <source>For distant or blurred surfaces.</source>
        <translation>Para superficies lejanas o desenfocadas.</translation>
    </message>
    <message>
        <source>Flaws show when you look closely.</source>
        <translation>Los defectos se ven al mirar de cerca.</translation>
    </message>
    <message>
        <source>Hard to tell from the original.</source>
        <translation>Cuesta distinguirla del original.</translation>
    </message>
    <message>
        <source>Holds up when magnified.</source>
        <translation>Aguanta la ampliación.</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Color</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Datos</translation>
    </message>
    <message>
        <source>Normal map</source>
        <translation>Mapa de normales</translation>
    </message>
    <message>
        <source>Lowest</source>
        <comment>priority</comment>
        <translation>Mínima</translation>
    </message>
    <message>
        <source>Low</source>
        <comment>priority</comment>
        <translation>Baja</translation>
    </message>
    <message>
        <source>Normal</source>
        <comment>priority</comment>
        <translation>Normal</translation>
    </message>
    <message>
        <source>High</source>
        <comment>priority</comment>
        <translation>Alta</translation>
    </message>
    <message>
        <source>Highest</source>
        <comment>priority</comment>
        <translation>Máxima</translation>
    </message>
    <message>
        <source>%1, cube</source>
        <translation>%1, cubo</translation>
    </message>
    <message>
        <source>Mixed</source>
        <translation>Varios</translation>
    </message>
</context>
<context>
    <name>weft::studio::Worker</name>
    <message>
        <source>there is not enough memory</source>
        <translation>no hay memoria suficiente</translation>
    </message>
    <message>
        <source>a library failed without saying why</source>
        <translation>una biblioteca falló sin indicar el motivo</translation>
    </message>
</context>
<context>
    <name>weft::studio::Workspace</name>
    <message>
        <source>Textures</source>
        <translation>Texturas</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>Size and Quality</source>
        <translation>Tamaño y calidad</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Estadísticas</translation>
    </message>
    <message>
        <source>Texel</source>
        <translation>Téxel</translation>
    </message>
</context>
</TS>
