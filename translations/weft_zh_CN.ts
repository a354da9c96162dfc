<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en_GB">
<context>
    <name>weft</name>
    <message>
        <source>it is not from an export, so it is not replaced; choose another folder</source>
        <extracomment>app/export</extracomment>
        <translation>它不是导出生成的，因此不会被替换；请选择其他文件夹</translation>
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
        <translation>WebGL 和 three.js</translation>
    </message>
    <message>
        <source>The payload, its GLSL decoder and a small C++ program that draws it.</source>
        <extracomment>app/export/targets</extracomment>
        <translation>载荷、其 GLSL 解码器，以及一个绘制它的 C++ 小程序。</translation>
    </message>
    <message>
        <source>The payload, its decoder as an HLSL include, and each engine&apos;s import settings.</source>
        <extracomment>app/export/targets</extracomment>
        <translation>载荷、HLSL 包含文件形式的解码器，以及各引擎的导入设置。</translation>
    </message>
    <message>
        <source>The payload, its decoder for Vulkan, and the steps to bind it.</source>
        <extracomment>app/export/targets</extracomment>
        <translation>载荷、其 Vulkan 解码器，以及绑定步骤。</translation>
    </message>
    <message>
        <source>A page that shows the texture, a JavaScript loader and a three.js helper.</source>
        <extracomment>app/export/targets</extracomment>
        <translation>一个显示该纹理的网页、一个 JavaScript 加载器和一个 three.js 辅助模块。</translation>
    </message>
    <message>
        <source>%1 is a hardware format and needs no export: give the engine its DDS or KTX2 file</source>
        <extracomment>app/export</extracomment>
        <translation>%1 是硬件格式，无需导出：直接把 DDS 或 KTX2 文件交给引擎即可</translation>
    </message>
    <message>
        <source>there is not enough memory for it</source>
        <extracomment>app/batch</extracomment>
        <translation>内存不足，无法处理</translation>
    </message>
    <message>
        <source>it and %1 would both be written to %2; rename or remove one of them</source>
        <extracomment>app/batch</extracomment>
        <translation>它和 %1 都会写入 %2；请重命名或移除其中一个</translation>
    </message>
    <message>
        <source>its output, %1, would replace a source</source>
        <extracomment>app/batch</extracomment>
        <translation>其输出 %1 会覆盖源文件</translation>
    </message>
    <message>
        <source>Written</source>
        <extracomment>app/batch</extracomment>
        <translation>已写入</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <extracomment>app/batch</extracomment>
        <translation>未更改</translation>
    </message>
    <message>
        <source>Failed</source>
        <extracomment>app/batch</extracomment>
        <translation>失败</translation>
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
        <translation>无误差</translation>
    </message>
    <message>
        <source>%1 dB</source>
        <extracomment>app/batch</extracomment>
        <translation>%1 dB</translation>
    </message>
    <message>
        <source>Weft batch report</source>
        <extracomment>app/batch</extracomment>
        <translation>Weft 批处理报告</translation>
    </message>
    <message>
        <source>Written: %1. Unchanged: %2. Failed: %3.</source>
        <extracomment>app/batch</extracomment>
        <translation>已写入：%1。未更改：%2。失败：%3。</translation>
    </message>
    <message>
        <source>Video memory: %1 of a budget of %2.</source>
        <extracomment>app/batch</extracomment>
        <translation>显存：%1，预算为 %2。</translation>
    </message>
    <message>
        <source>Video memory: %1.</source>
        <extracomment>app/batch</extracomment>
        <translation>显存：%1。</translation>
    </message>
    <message>
        <source>Texture</source>
        <extracomment>app/batch</extracomment>
        <translation>纹理</translation>
    </message>
    <message>
        <source>Status</source>
        <extracomment>app/batch</extracomment>
        <translation>状态</translation>
    </message>
    <message>
        <source>Codec</source>
        <extracomment>app/batch</extracomment>
        <translation>编解码器</translation>
    </message>
    <message>
        <source>Size</source>
        <extracomment>app/batch</extracomment>
        <translation>大小</translation>
    </message>
    <message>
        <source>Memory</source>
        <extracomment>app/batch</extracomment>
        <translation>显存</translation>
    </message>
    <message>
        <source>Bits per texel</source>
        <extracomment>app/batch
----------
core/codecs/wavelet</extracomment>
        <translation>每纹素位数</translation>
    </message>
    <message>
        <source>PSNR</source>
        <extracomment>app/batch</extracomment>
        <translation>PSNR</translation>
    </message>
    <message>
        <source>Largest error</source>
        <extracomment>app/batch</extracomment>
        <translation>最大误差</translation>
    </message>
    <message>
        <source>Notes</source>
        <extracomment>app/batch</extracomment>
        <translation>备注</translation>
    </message>
    <message>
        <source>a budget of %1 is too small: these textures need at least %2 (%3 bytes)</source>
        <extracomment>app/batch</extracomment>
        <translation>%1 的预算太小：这些纹理至少需要 %2（%3 字节）</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a size such as 4096, 512KiB or 64MiB</source>
        <extracomment>app/batch</extracomment>
        <translation>“%1”不是有效的大小，应形如 4096、512KiB 或 64MiB</translation>
    </message>
    <message>
        <source>cannot read the folder: %1</source>
        <extracomment>app/batch
----------
app/export</extracomment>
        <translation>无法读取文件夹：%1</translation>
    </message>
    <message>
        <source>line %1: the text is not valid Unicode; save the file as UTF-8</source>
        <extracomment>app/project</extracomment>
        <translation>第 %1 行：文本不是有效的 Unicode；请将文件保存为 UTF-8</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <extracomment>app/project
----------
core/container
----------
core/io</extracomment>
        <translation>文件为空</translation>
    </message>
    <message>
        <source>text in quotes</source>
        <extracomment>app/project</extracomment>
        <translation>带引号的文本</translation>
    </message>
    <message>
        <source>a number</source>
        <extracomment>app/project</extracomment>
        <translation>数字</translation>
    </message>
    <message>
        <source>a whole number from 1 up</source>
        <extracomment>app/project</extracomment>
        <translation>不小于 1 的整数</translation>
    </message>
    <message>
        <source>a list in square brackets</source>
        <extracomment>app/project</extracomment>
        <translation>方括号括起的列表</translation>
    </message>
    <message>
        <source>an object in curly brackets</source>
        <extracomment>app/project</extracomment>
        <translation>花括号括起的对象</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is missing</source>
        <extracomment>app/project</extracomment>
        <translation>缺少 &quot;%1&quot;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not one of %2</source>
        <extracomment>app/project
----------
core/base
----------
core/pipeline</extracomment>
        <translation>“%1”不是以下值之一：%2</translation>
    </message>
    <message>
        <source>not the right kind of file: it does not say &quot;format&quot;: &quot;%1&quot;</source>
        <extracomment>app/project</extracomment>
        <translation>文件类型不对：其中没有 &quot;format&quot;: &quot;%1&quot;</translation>
    </message>
    <message>
        <source>version %1 is from a newer Weft; this one reads up to version %2</source>
        <extracomment>app/project</extracomment>
        <translation>版本 %1 来自更新的 Weft；当前程序最高可读取版本 %2</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <extracomment>app/project</extracomment>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>line %1, %2: %3</source>
        <extracomment>app/project</extracomment>
        <translation>第 %1 行，%2：%3</translation>
    </message>
    <message>
        <source>expected %1, not %2</source>
        <extracomment>app/project</extracomment>
        <translation>应为%1，而不是 %2</translation>
    </message>
    <message>
        <source>a preset needs a name</source>
        <extracomment>app/project</extracomment>
        <translation>预设需要名称</translation>
    </message>
    <message>
        <source>another preset is also called &apos;%1&apos;</source>
        <extracomment>app/project</extracomment>
        <translation>已有另一个名为“%1”的预设</translation>
    </message>
    <message>
        <source>Balanced</source>
        <extracomment>app/project</extracomment>
        <translation>均衡</translation>
    </message>
    <message>
        <source>Hard to tell from the original, in as little memory as that takes.</source>
        <extracomment>app/project</extracomment>
        <translation>用尽可能少的显存，做到与原图难以区分。</translation>
    </message>
    <message>
        <source>High quality</source>
        <extracomment>app/project</extracomment>
        <translation>高质量</translation>
    </message>
    <message>
        <source>For surfaces that fill the screen, where even faint errors would show.</source>
        <extracomment>app/project</extracomment>
        <translation>适合占满屏幕的表面，细微的误差在那里也会显现。</translation>
    </message>
    <message>
        <source>Small</source>
        <extracomment>app/project</extracomment>
        <translation>小体积</translation>
    </message>
    <message>
        <source>The best picture in 2 bits a texel, a sixteenth of the uncompressed size.</source>
        <extracomment>app/project</extracomment>
        <translation>每纹素 2 位下的最佳画质，大小为未压缩时的十六分之一。</translation>
    </message>
    <message>
        <source>Crisp art</source>
        <extracomment>app/project</extracomment>
        <translation>清晰图形</translation>
    </message>
    <message>
        <source>No texel strays far, which suits interface art, text and masks.</source>
        <extracomment>app/project</extracomment>
        <translation>任何纹素都不会有大的偏差，适合界面图形、文字和遮罩。</translation>
    </message>
    <message>
        <source>Lossless</source>
        <extracomment>app/project</extracomment>
        <translation>无损</translation>
    </message>
    <message>
        <source>Every texel comes back exactly.</source>
        <extracomment>app/project</extracomment>
        <translation>每个纹素都能精确还原。</translation>
    </message>
    <message>
        <source>Cheap shader</source>
        <extracomment>app/project</extracomment>
        <translation>低开销着色器</translation>
    </message>
    <message>
        <source>Only decoders that read little, for textures that cover much of the screen.</source>
        <extracomment>app/project</extracomment>
        <translation>只用读取次数少的解码器，适合覆盖大部分屏幕的纹理。</translation>
    </message>
    <message>
        <source>Desktop hardware</source>
        <extracomment>app/project</extracomment>
        <translation>桌面硬件</translation>
    </message>
    <message>
        <source>A DDS file in a BC format, which desktop GPUs read without a shader.</source>
        <extracomment>app/project</extracomment>
        <translation>BC 格式的 DDS 文件，桌面 GPU 无需着色器即可读取。</translation>
    </message>
    <message>
        <source>Mobile hardware</source>
        <extracomment>app/project</extracomment>
        <translation>移动硬件</translation>
    </message>
    <message>
        <source>A KTX2 file in ASTC, which phone GPUs read without a shader.</source>
        <extracomment>app/project</extracomment>
        <translation>ASTC 格式的 KTX2 文件，手机 GPU 无需着色器即可读取。</translation>
    </message>
    <message>
        <source>expected the path of an image</source>
        <extracomment>app/project</extracomment>
        <translation>应为图像的路径</translation>
    </message>
    <message>
        <source>a name is not valid UTF-8</source>
        <extracomment>app/project</extracomment>
        <translation>有名称不是有效的 UTF-8</translation>
    </message>
    <message>
        <source>a plot&apos;s name must end in .png, .pdf or .csv</source>
        <extracomment>app/studio/plots</extracomment>
        <translation>图表的文件名必须以 .png、.pdf 或 .csv 结尾</translation>
    </message>
    <message>
        <source>there is too little memory</source>
        <extracomment>gpu/view</extracomment>
        <translation>内存不足</translation>
    </message>
    <message>
        <source>the sizes differ: %1×%2 and %3×%4</source>
        <extracomment>core/pipeline</extracomment>
        <translation>尺寸不同：%1×%2 与 %3×%4</translation>
    </message>
    <message>
        <source>no codec can hold this texture</source>
        <extracomment>core/pipeline</extracomment>
        <translation>没有编解码器能存储此纹理</translation>
    </message>
    <message>
        <source>the shader cannot stay within %1 fetches a sample: %2 needs %3</source>
        <extracomment>core/pipeline</extracomment>
        <translation>着色器无法把每次采样的读取控制在 %1 次以内：%2 需要 %3 次</translation>
    </message>
    <message>
        <source>%1 bpp cannot be met: the least is %2 bpp, with %3</source>
        <extracomment>core/pipeline</extracomment>
        <translation>无法达到 %1 bpp：最低为 %2 bpp（使用 %3）</translation>
    </message>
    <message>
        <source>an error of at most %1 cannot be met: the least is %2, with %3</source>
        <extracomment>core/pipeline</extracomment>
        <translation>无法使误差不超过 %1：最小为 %2（使用 %3）</translation>
    </message>
    <message>
        <source>the texture cannot be kept exactly: the least error is %1, with %2</source>
        <extracomment>core/pipeline</extracomment>
        <translation>无法精确保留该纹理：最小误差为 %1（使用 %2）</translation>
    </message>
    <message>
        <source>%1 dB cannot be met: the most is %2 dB, with %3</source>
        <extracomment>core/pipeline</extracomment>
        <translation>无法达到 %1 dB：最高为 %2 dB（使用 %3）</translation>
    </message>
    <message>
        <source>a .%1 file cannot hold %2; write a .%3 file</source>
        <extracomment>core/pipeline</extracomment>
        <translation>.%1 文件无法存储 %2；请写入 .%3 文件</translation>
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
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>none of the codecs has a setting &apos;%1&apos;</source>
        <extracomment>core/pipeline</extracomment>
        <translation>这些编解码器都没有“%1”设置</translation>
    </message>
    <message>
        <source>an alpha cut-off must be above 0 and below 1, not %1</source>
        <extracomment>core/pipeline</extracomment>
        <translation>Alpha 阈值必须大于 0 且小于 1，不能是 %1</translation>
    </message>
    <message>
        <source>a limit on fetches must be at least 1, not %1</source>
        <extracomment>core/pipeline</extracomment>
        <translation>读取次数上限至少为 1，不能是 %1</translation>
    </message>
    <message>
        <source>there is no curve &apos;%1&apos;; there are %2</source>
        <extracomment>core/pipeline</extracomment>
        <translation>没有曲线“%1”；可用的有 %2</translation>
    </message>
    <message>
        <source>cannot be read: %1</source>
        <extracomment>core/api
----------
core/io</extracomment>
        <translation>无法读取：%1</translation>
    </message>
    <message>
        <source>it is not a .weft file</source>
        <extracomment>core/api
----------
core/container</extracomment>
        <translation>这不是 .weft 文件</translation>
    </message>
    <message>
        <source>%1 has no overlay &apos;%2&apos;</source>
        <extracomment>core/codec</extracomment>
        <translation>%1 没有叠加层“%2”</translation>
    </message>
    <message>
        <source>there is no codec &apos;%1&apos;; there are %2</source>
        <extracomment>core/codec</extracomment>
        <translation>没有编解码器“%1”；可用的有 %2</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <extracomment>core/codec
----------
core/codecs/hardware/decode
----------
core/codecs/wavelet</extracomment>
        <translation>%1 至 %2</translation>
    </message>
    <message>
        <source>there is no setting &apos;%1&apos;</source>
        <extracomment>core/codec</extracomment>
        <translation>没有设置“%1”</translation>
    </message>
    <message>
        <source>there is no setting &apos;%1&apos;; there are %2</source>
        <extracomment>core/codec</extracomment>
        <translation>没有设置“%1”；可用的有 %2</translation>
    </message>
    <message>
        <source>%1 cannot be &apos;%2&apos;; it takes %3</source>
        <extracomment>core/codec</extracomment>
        <translation>%1 不能是“%2”；可取 %3</translation>
    </message>
    <message>
        <source>a size must be above 0 and at most a million bpp, not %1</source>
        <extracomment>core/codec</extracomment>
        <translation>大小必须大于 0 且不超过一百万 bpp，不能是 %1</translation>
    </message>
    <message>
        <source>a PSNR must be above 0 and at most 1000 dB, not %1</source>
        <extracomment>core/codec</extracomment>
        <translation>PSNR 必须大于 0 且不超过 1000 dB，不能是 %1</translation>
    </message>
    <message>
        <source>an error bound must be from 0 to 255, not %1</source>
        <extracomment>core/codec</extracomment>
        <translation>误差上限必须在 0 到 255 之间，不能是 %1</translation>
    </message>
    <message>
        <source>a texture of %1×%2 cannot have %3 levels</source>
        <extracomment>core/container</extracomment>
        <translation>%1×%2 的纹理不可能有 %3 个层级</translation>
    </message>
    <message>
        <source>its header has the wrong length</source>
        <extracomment>core/container</extracomment>
        <translation>其文件头长度不对</translation>
    </message>
    <message>
        <source>its swizzle is not valid</source>
        <extracomment>core/container</extracomment>
        <translation>其通道映射无效</translation>
    </message>
    <message>
        <source>version %1</source>
        <extracomment>core/container
----------
core/io</extracomment>
        <translation>版本 %1</translation>
    </message>
    <message>
        <source>its signature is altered, as by a transfer in text mode</source>
        <extracomment>core/container
----------
core/io</extracomment>
        <translation>其签名已被改动，可能是以文本模式传输所致</translation>
    </message>
    <message>
        <source>its data format descriptor disagrees with its format</source>
        <extracomment>core/container</extracomment>
        <translation>其数据格式描述符与格式不符</translation>
    </message>
    <message>
        <source>level %1 should have %2 bytes, and its index disagrees</source>
        <extracomment>core/container</extracomment>
        <translation>层级 %1 应有 %2 字节，但索引与此不符</translation>
    </message>
    <message>
        <source>level %1 is not where it belongs</source>
        <extracomment>core/container</extracomment>
        <translation>层级 %1 不在应在的位置</translation>
    </message>
    <message>
        <source>it is not a .weft file, nor DDS or KTX2</source>
        <extracomment>core/container</extracomment>
        <translation>这不是 .weft、DDS 或 KTX2 文件</translation>
    </message>
    <message>
        <source>a .%1 file cannot hold %2</source>
        <extracomment>core/container</extracomment>
        <translation>.%1 文件无法存储 %2</translation>
    </message>
    <message>
        <source>the name must end in .weft, .dds or .ktx2</source>
        <extracomment>core/container</extracomment>
        <translation>文件名必须以 .weft、.dds 或 .ktx2 结尾</translation>
    </message>
    <message>
        <source>the payload&apos;s header is not valid</source>
        <extracomment>core/container</extracomment>
        <translation>载荷的头部无效</translation>
    </message>
    <message>
        <source>the payload would pass %1×%1 texels; this image can have at most %2 bpp</source>
        <extracomment>core/container</extracomment>
        <translation>载荷将超过 %1×%1 纹素；此图像最多可用 %2 bpp</translation>
    </message>
    <message>
        <source>a payload cannot be %1×%2</source>
        <extracomment>core/container</extracomment>
        <translation>载荷的尺寸不能是 %1×%2</translation>
    </message>
    <message>
        <source>its codec, number %1, is unknown; a newer version of Weft may open it</source>
        <extracomment>core/container</extracomment>
        <translation>其编解码器（编号 %1）未知；更新版本的 Weft 也许能打开它</translation>
    </message>
    <message>
        <source>there is no level %1: the last is %2</source>
        <extracomment>core/container</extracomment>
        <translation>没有层级 %1：最后一级是 %2</translation>
    </message>
    <message>
        <source>the file is cut short inside its header</source>
        <extracomment>core/container</extracomment>
        <translation>文件在文件头内就被截断了</translation>
    </message>
    <message>
        <source>it has format version %1, from a newer Weft; this one reads up to version %2</source>
        <extracomment>core/container</extracomment>
        <translation>其格式版本为 %1，来自更新的 Weft；当前程序最高可读取版本 %2</translation>
    </message>
    <message>
        <source>the file&apos;s header is damaged</source>
        <extracomment>core/container</extracomment>
        <translation>文件头已损坏</translation>
    </message>
    <message>
        <source>the file is cut short: it has %1 of %2 bytes</source>
        <extracomment>core/container</extracomment>
        <translation>文件不完整：应有 %2 字节，实际只有 %1 字节</translation>
    </message>
    <message>
        <source>the file is damaged: it has %1 bytes, and its header says %2</source>
        <extracomment>core/container</extracomment>
        <translation>文件已损坏：它有 %1 字节，而文件头声明为 %2</translation>
    </message>
    <message>
        <source>the file is damaged: its checksum does not match</source>
        <extracomment>core/container</extracomment>
        <translation>文件已损坏：校验和不匹配</translation>
    </message>
    <message>
        <source>Gives each 8×8 cell only the bits that its detail needs, mips included; takes the least memory, and has a costly shader.</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>只给每个 8×8 单元其细节所需的位数，Mip 也包含在内；显存占用最少，但着色器开销较大。</translation>
    </message>
    <message>
        <source>Spare smooth areas</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>照顾平滑区域</translation>
    </message>
    <message>
        <source>Moves bits from busy areas, which hide errors, to smooth ones, which show them. 0 gives the highest PSNR, and 1 the highest SSIM.</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>把位数从能掩盖误差的繁杂区域移到容易显出误差的平滑区域。0 的 PSNR 最高，1 的 SSIM 最高。</translation>
    </message>
    <message>
        <source>Most symbols in a cell</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>每单元最多符号数</translation>
    </message>
    <message>
        <source>The shader reads a cell&apos;s symbols one by one, so this caps the time of the slowest sample. Lower values blur the busiest cells; 256 is no limit.</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>着色器逐个读取单元中的符号，因此该值限定了最慢一次采样的耗时。值越小，细节最多的单元越模糊；256 表示不限。</translation>
    </message>
    <message>
        <source>Bits per cell</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>每单元位数</translation>
    </message>
    <message>
        <source>Transforms</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>变换</translation>
    </message>
    <message>
        <source>Blue cells are coded as waves, yellow ones as hard edges, and black ones are flat.</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>蓝色单元按波形编码，黄色单元按硬边缘编码，黑色单元是纯色的。</translation>
    </message>
    <message>
        <source>the payload is damaged: its header is not one that dct writes</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>载荷已损坏：其头部不是 dct 写出的</translation>
    </message>
    <message>
        <source>the payload is damaged: level %1 is not where it should be</source>
        <extracomment>core/codecs/dct
----------
core/codecs/fractal
----------
core/codecs/nodal</extracomment>
        <translation>载荷已损坏：层级 %1 不在应在的位置</translation>
    </message>
    <message>
        <source>the payload is damaged: it is too short for its size</source>
        <extracomment>core/codecs/dct
----------
core/codecs/fractal
----------
core/codecs/nodal</extracomment>
        <translation>载荷已损坏：相对于其尺寸，数据过短</translation>
    </message>
    <message>
        <source>Cells (%)</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>单元 (%)</translation>
    </message>
    <message>
        <source>Quantiser step</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>量化步长</translation>
    </message>
    <message>
        <source>Bits in a cell, on average</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>每单元平均位数</translation>
    </message>
    <message>
        <source>Symbols in a cell, on average</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>每单元平均符号数</translation>
    </message>
    <message>
        <source>Empty cells (%)</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>空单元 (%)</translation>
    </message>
    <message>
        <source>Hard-edged cells (%)</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>硬边缘单元 (%)</translation>
    </message>
    <message>
        <source>Levels that cost nothing</source>
        <extracomment>core/codecs/dct
----------
core/codecs/fractal</extracomment>
        <translation>不占空间的层级</translation>
    </message>
    <message>
        <source>Symbols per cell</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>每单元符号数</translation>
    </message>
    <message>
        <source>Symbols</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>符号数</translation>
    </message>
    <message>
        <source>Bits</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>位数</translation>
    </message>
    <message>
        <source>Cell</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>单元</translation>
    </message>
    <message>
        <source>(%1, %2) of level %3</source>
        <extracomment>core/codecs/dct
----------
core/codecs/fractal</extracomment>
        <translation>层级 %3 的 (%1, %2)</translation>
    </message>
    <message>
        <source>Transform</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>变换</translation>
    </message>
    <message>
        <source>none: the cell is flat</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>无：该单元是纯色的</translation>
    </message>
    <message>
        <source>Haar, for hard edges</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>Haar，用于硬边缘</translation>
    </message>
    <message>
        <source>cosine</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>余弦</translation>
    </message>
    <message>
        <source>Read as</source>
        <extracomment>core/codecs/dct
----------
core/codecs/fractal</extracomment>
        <translation>读取方式</translation>
    </message>
    <message>
        <source>the mean of %1×%1 texels</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>%1×%1 个纹素的均值</translation>
    </message>
    <message>
        <source>Coefficients</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>系数</translation>
    </message>
    <message>
        <source>Frequency: across + 8 × down</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>频率：水平 + 8 × 垂直</translation>
    </message>
    <message>
        <source>Axis %1</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>轴 %1</translation>
    </message>
    <message>
        <source>Repeats each block&apos;s own shape inside it, so one block gives three mip levels; cheap to sample, and good only for smooth images.</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>在每个块内重复该块自身的形状，因此一个块可给出三个 Mip 层级；采样开销低，但只适合平滑的图像。</translation>
    </message>
    <message>
        <source>Normal map detail</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>法线贴图细节</translation>
    </message>
    <message>
        <source>X and Y can share a block, which keeps only the fine detail that they have in common, or have one each at twice the size. Automatic shares unless a target asks for more. Other textures ignore this.</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>X 和 Y 可以共用一个块（只保留两者共有的细节），也可以各用一个块（大小加倍）。“自动”默认共用，除非目标要求更高。其他纹理会忽略此项。</translation>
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
        <translation>自动</translation>
    </message>
    <message>
        <source>Shared by X and Y</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>X 和 Y 共用</translation>
    </message>
    <message>
        <source>Separate for X and Y</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>X 和 Y 分开</translation>
    </message>
    <message>
        <source>Scales</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>缩放系数</translation>
    </message>
    <message>
        <source>How strongly each quarter of a block repeats the block&apos;s shape: black not at all, then blue, red and yellow.</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>块的每个象限重复该块形状的强度：黑色为不重复，依次为蓝、红、黄。</translation>
    </message>
    <message>
        <source>the payload is damaged: its blocks do not suit its channels</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>载荷已损坏：其块与通道不匹配</translation>
    </message>
    <message>
        <source>%1: mean</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>%1：均值</translation>
    </message>
    <message>
        <source>Y %1, U %2, V %3</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>Y %1，U %2，V %3</translation>
    </message>
    <message>
        <source>%1: differences</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>%1：差值</translation>
    </message>
    <message>
        <source>%1: scales</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>%1：缩放系数</translation>
    </message>
    <message>
        <source>%1 (here %2)</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>%1（此处为 %2）</translation>
    </message>
    <message>
        <source>Quadrants (%)</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>象限 (%)</translation>
    </message>
    <message>
        <source>Scale</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>缩放系数</translation>
    </message>
    <message>
        <source>Differences</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>差值</translation>
    </message>
    <message>
        <source>Steps from the block&apos;s mean</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>与块均值相差的步数</translation>
    </message>
    <message>
        <source>Bits for each 4×4 block</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>每个 4×4 块的位数</translation>
    </message>
    <message>
        <source>Least difference</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>最小差值</translation>
    </message>
    <message>
        <source>Difference step</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>差值步长</translation>
    </message>
    <message>
        <source>mean + difference + scale × difference</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>均值 + 差值 + 缩放系数 × 差值</translation>
    </message>
    <message>
        <source>mean + difference</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>均值 + 差值</translation>
    </message>
    <message>
        <source>mean</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>均值</translation>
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
        <translation>块</translation>
    </message>
    <message>
        <source>Colour</source>
        <extracomment>core/codecs/fractal</extracomment>
        <translation>颜色</translation>
    </message>
    <message>
        <source>Alpha</source>
        <extracomment>core/codecs/fractal
----------
core/codecs/hardware/decode</extracomment>
        <translation>Alpha</translation>
    </message>
    <message>
        <source>ASTC keeps a normal&apos;s X in red and its Y in alpha; the shader rebuilds Z</source>
        <extracomment>core/codecs/hardware/encode</extracomment>
        <translation>ASTC 把法线的 X 存在红色通道、Y 存在 Alpha 通道；Z 由着色器重建</translation>
    </message>
    <message>
        <source>%1×%2 (%3 bpp)</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>%1×%2 (%3 bpp)</translation>
    </message>
    <message>
        <source>The hardware format of phones and tablets, from 0.89 to 8 bits a texel; it holds any texture and needs no shader code.</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>手机和平板电脑的硬件格式，每纹素 0.89 至 8 位；可存储任何纹理，且不需要着色器代码。</translation>
    </message>
    <message>
        <source>Block size</source>
        <extracomment>core/codecs/hardware
----------
core/codecs/nodal
----------
core/codecs/runs</extracomment>
        <translation>块大小</translation>
    </message>
    <message>
        <source>Every block takes 16 bytes, so larger blocks give a smaller and softer texture. Automatic follows the target, and is 6×6 without one.</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>每个块占 16 字节，因此块越大，纹理越小也越模糊。“自动”随目标而定，没有目标时为 6×6。</translation>
    </message>
    <message>
        <source>Partitions</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>分区</translation>
    </message>
    <message>
        <source>How many separate colour ranges each block needs: black for a flat block, then brighter from one to four.</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>每个块需要多少个独立的颜色范围：纯色块为黑色，从一到四逐渐变亮。</translation>
    </message>
    <message>
        <source>Flat</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>纯色</translation>
    </message>
    <message>
        <source>Invalid</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>无效</translation>
    </message>
    <message>
        <source>Endpoint levels</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>端点级数</translation>
    </message>
    <message>
        <source>Weight grid</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>权重网格</translation>
    </message>
    <message>
        <source>Weight levels</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>权重级数</translation>
    </message>
    <message>
        <source>Weight planes</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>权重平面数</translation>
    </message>
    <message>
        <source>the ASTC library failed with %1</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>ASTC 库出错：%1</translation>
    </message>
    <message>
        <source>Block ranges</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>块的取值范围</translation>
    </message>
    <message>
        <source>How widely the values in each block are spread. Brighter blocks have coarser steps, and lose more.</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>每个块内数值的分散程度。块越亮，步长越粗，损失越大。</translation>
    </message>
    <message>
        <source>(%1, %2, %3)</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>(%1, %2, %3)</translation>
    </message>
    <message>
        <source>Colour endpoints</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>颜色端点</translation>
    </message>
    <message>
        <source>Alpha endpoints</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>Alpha 端点</translation>
    </message>
    <message>
        <source>Red endpoints</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>红色端点</translation>
    </message>
    <message>
        <source>Green endpoints</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>绿色端点</translation>
    </message>
    <message>
        <source>The usual desktop hardware format for colour, opaque or cut out, at 4 bits a texel.</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>常用的桌面硬件颜色格式，支持不透明或镂空，每纹素 4 位。</translation>
    </message>
    <message>
        <source>The desktop hardware format for colour with smooth alpha, at 8 bits a texel.</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>用于带平滑 Alpha 的颜色的桌面硬件格式，每纹素 8 位。</translation>
    </message>
    <message>
        <source>The desktop hardware format for one channel, such as roughness or height, at 4 bits a texel.</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>用于单通道（如粗糙度或高度）的桌面硬件格式，每纹素 4 位。</translation>
    </message>
    <message>
        <source>The desktop hardware format for normal maps, at 8 bits a texel.</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>用于法线贴图的桌面硬件格式，每纹素 8 位。</translation>
    </message>
    <message>
        <source>%1×%2 will not load in Direct3D or WebGL, which need each side of a BC texture to be a multiple of 4</source>
        <extracomment>core/codecs/hardware/encode
----------
core/pipeline</extracomment>
        <translation>%1×%2 无法在 Direct3D 或 WebGL 中加载，它们要求 BC 纹理的每条边都是 4 的倍数</translation>
    </message>
    <message>
        <source>bc1 makes each texel opaque or transparent; bc3 keeps partial alpha</source>
        <extracomment>core/codecs/hardware/encode
----------
core/pipeline</extracomment>
        <translation>bc1 会使每个纹素要么不透明、要么全透明；bc3 可保留半透明</translation>
    </message>
    <message>
        <source>bc5 keeps grey in red and alpha in green</source>
        <extracomment>core/codecs/hardware/encode</extracomment>
        <translation>bc5 把灰度存在红色通道、Alpha 存在绿色通道</translation>
    </message>
    <message>
        <source>%1 does not hold normal maps; use bc5 or astc</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>%1 不能存储法线贴图；请使用 bc5 或 astc</translation>
    </message>
    <message>
        <source>bc1 cannot hold data with alpha, since it blackens transparent texels; use bc3 or astc</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>bc1 会把透明纹素变黑，因此不能存储带 Alpha 的数据；请使用 bc3 或 astc</translation>
    </message>
    <message>
        <source>bc4 holds only grey without alpha; use bc1, bc3 or astc</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>bc4 只能存储不带 Alpha 的灰度；请使用 bc1、bc3 或 astc</translation>
    </message>
    <message>
        <source>Blocks</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>块数</translation>
    </message>
    <message>
        <source>Bits a texel in each level</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>各层级的每纹素位数</translation>
    </message>
    <message>
        <source>Transfer function</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>传递函数</translation>
    </message>
    <message>
        <source>Swizzle</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>通道映射</translation>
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
        <translation>图像为 %1×%2，没有任何纹素</translation>
    </message>
    <message>
        <source>the image is %1×%2, and the limit is %3 a side; scale it down</source>
        <extracomment>core/image</extracomment>
        <translation>图像为 %1×%2，而每边的上限是 %3；请将其缩小</translation>
    </message>
    <message>
        <source>a normal map holds only X and Y, so the alpha channel is left out; the kind data keeps it</source>
        <extracomment>core/image</extracomment>
        <translation>法线贴图只存储 X 和 Y，因此 Alpha 通道被舍弃；“数据”类型可保留它</translation>
    </message>
    <message>
        <source>%1% of the normals are not of unit length or point backwards, so their rebuilt Z differs from the source&apos;s; the kind data keeps Z</source>
        <extracomment>core/image</extracomment>
        <translation>有 %1% 的法线不是单位长度或指向背面，因此重建的 Z 与源图不同；“数据”类型可保留 Z</translation>
    </message>
    <message>
        <source>16-bit values are rounded to 8 bits</source>
        <extracomment>core/image</extracomment>
        <translation>16 位数值已舍入为 8 位</translation>
    </message>
    <message>
        <source>compression %1 with %2 bits a pixel</source>
        <extracomment>core/io</extracomment>
        <translation>压缩方式 %1，每像素 %2 位</translation>
    </message>
    <message>
        <source>a pixel is outside its palette</source>
        <extracomment>core/io</extracomment>
        <translation>有像素超出了调色板范围</translation>
    </message>
    <message>
        <source>cannot be read: it is a device</source>
        <extracomment>core/io</extracomment>
        <translation>无法读取：它是设备</translation>
    </message>
    <message>
        <source>the ICC colour profile is not sRGB and was not applied; stored values are kept</source>
        <extracomment>core/io</extracomment>
        <translation>ICC 颜色配置文件不是 sRGB，未予应用；保留存储的数值</translation>
    </message>
    <message>
        <source>CMYK was converted to RGB without a colour profile</source>
        <extracomment>core/io</extracomment>
        <translation>CMYK 已转换为 RGB，未使用颜色配置文件</translation>
    </message>
    <message>
        <source>cannot be written: it is read-only</source>
        <extracomment>core/io</extracomment>
        <translation>无法写入：它是只读的</translation>
    </message>
    <message>
        <source>the output would overwrite the input; choose another name</source>
        <extracomment>core/io</extracomment>
        <translation>输出会覆盖输入；请换一个名称</translation>
    </message>
    <message>
        <source>no such file or folder</source>
        <extracomment>core/io</extracomment>
        <translation>文件或文件夹不存在</translation>
    </message>
    <message>
        <source>the disk is full</source>
        <extracomment>core/io</extracomment>
        <translation>磁盘已满</translation>
    </message>
    <message>
        <source>permission denied</source>
        <extracomment>core/io</extracomment>
        <translation>没有权限</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <extracomment>core/io</extracomment>
        <translation>它是文件夹</translation>
    </message>
    <message>
        <source>a part of its path is not a folder</source>
        <extracomment>core/io</extracomment>
        <translation>其路径中有一部分不是文件夹</translation>
    </message>
    <message>
        <source>the %1 file is truncated: it ends before its data does</source>
        <extracomment>core/io</extracomment>
        <translation>%1 文件不完整：数据尚未结束，文件就已结束</translation>
    </message>
    <message>
        <source>the %1 file is damaged: %2</source>
        <extracomment>core/io</extracomment>
        <translation>%1 文件已损坏：%2</translation>
    </message>
    <message>
        <source>this kind of %1 file is not supported: %2</source>
        <extracomment>core/io</extracomment>
        <translation>不支持这种 %1 文件：%2</translation>
    </message>
    <message>
        <source>this is a Git LFS pointer, not the file itself; run &apos;git lfs pull&apos;</source>
        <extracomment>core/io</extracomment>
        <translation>这是 Git LFS 指针，而不是文件本身；请运行“git lfs pull”</translation>
    </message>
    <message>
        <source>cannot be written: %1</source>
        <extracomment>core/io</extracomment>
        <translation>无法写入：%1</translation>
    </message>
    <message>
        <source>it has %1 channels</source>
        <extracomment>core/io</extracomment>
        <translation>它有 %1 个通道</translation>
    </message>
    <message>
        <source>it has more than %1 scans</source>
        <extracomment>core/io</extracomment>
        <translation>它的扫描次数超过 %1</translation>
    </message>
    <message>
        <source>the image was turned upright, as its EXIF orientation (%1) asks</source>
        <extracomment>core/io</extracomment>
        <translation>已按 EXIF 方向（%1）将图像转正</translation>
    </message>
    <message>
        <source>it does not start with a header</source>
        <extracomment>core/io</extracomment>
        <translation>它不是以文件头开始的</translation>
    </message>
    <message>
        <source>a checksum is wrong</source>
        <extracomment>core/io</extracomment>
        <translation>有校验和不正确</translation>
    </message>
    <message>
        <source>the colour space is not sRGB and was not applied; stored values are kept</source>
        <extracomment>core/io</extracomment>
        <translation>色彩空间不是 sRGB，未予应用；保留存储的数值</translation>
    </message>
    <message>
        <source>the gamma of %1 is not that of sRGB and was not applied; stored values are kept</source>
        <extracomment>core/io</extracomment>
        <translation>伽马值 %1 与 sRGB 不同，未予应用；保留存储的数值</translation>
    </message>
    <message>
        <source>its channels do not suit its colour mode</source>
        <extracomment>core/io</extracomment>
        <translation>其通道与颜色模式不匹配</translation>
    </message>
    <message>
        <source>it has no merged image; save it with &apos;Maximize Compatibility&apos; on</source>
        <extracomment>core/io</extracomment>
        <translation>它没有合并图像；请勾选“最大兼容”后保存</translation>
    </message>
    <message>
        <source>a run passes the end of its row</source>
        <extracomment>core/io</extracomment>
        <translation>有游程超出了所在行的末尾</translation>
    </message>
    <message>
        <source>its merged image has compression %1</source>
        <extracomment>core/io</extracomment>
        <translation>其合并图像使用压缩方式 %1</translation>
    </message>
    <message>
        <source>its palette is incomplete</source>
        <extracomment>core/io</extracomment>
        <translation>其调色板不完整</translation>
    </message>
    <message>
        <source>its rows are interleaved</source>
        <extracomment>core/io</extracomment>
        <translation>其各行是交错存储的</translation>
    </message>
    <message>
        <source>the file says that its last channel is not alpha, so that is left out</source>
        <extracomment>core/io</extracomment>
        <translation>文件声明最后一个通道不是 Alpha，因此将其舍弃</translation>
    </message>
    <message>
        <source>compression %1</source>
        <extracomment>core/container
----------
core/io</extracomment>
        <translation>压缩方式 %1</translation>
    </message>
    <message>
        <source>its strips or tiles are far larger than the image</source>
        <extracomment>core/io</extracomment>
        <translation>其条带或图块远大于图像</translation>
    </message>
    <message>
        <source>the file holds several images, and only the first is read</source>
        <extracomment>core/io</extracomment>
        <translation>文件含有多幅图像，只读取第一幅</translation>
    </message>
    <message>
        <source>its pixels are missing</source>
        <extracomment>core/io</extracomment>
        <translation>缺少像素数据</translation>
    </message>
    <message>
        <source>this is a packed texture (%1), not a source image; decode it first</source>
        <extracomment>core/io</extracomment>
        <translation>这是已打包的纹理（%1），不是源图像；请先解码</translation>
    </message>
    <message>
        <source>%1 images are not supported; save it as PNG</source>
        <extracomment>core/io</extracomment>
        <translation>不支持 %1 图像；请保存为 PNG</translation>
    </message>
    <message>
        <source>its pixels cannot be decoded</source>
        <extracomment>core/io</extracomment>
        <translation>无法解码其像素</translation>
    </message>
    <message>
        <source>its chunks do not fit together</source>
        <extracomment>core/io</extracomment>
        <translation>其数据块互不吻合</translation>
    </message>
    <message>
        <source>How far apart the nodes are. Closer nodes follow changes of colour better, and take more memory. Automatic lets the target choose, and is 4 without one.</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>节点之间的间距。节点越密，越能跟上颜色变化，占用的显存也越多。“自动”随目标而定，没有目标时为 4。</translation>
    </message>
    <message>
        <source>2×2 texels</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>2×2 纹素</translation>
    </message>
    <message>
        <source>4×4 texels</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>4×4 纹素</translation>
    </message>
    <message>
        <source>8×8 texels</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>8×8 纹素</translation>
    </message>
    <message>
        <source>Node colour</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>节点颜色</translation>
    </message>
    <message>
        <source>The bits of red, green and blue at a node. Full depth avoids bands in smooth shading. Alpha, grey and normals always have full depth. Automatic lets the target choose, and is 5, 6 and 5 without one.</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>节点上红、绿、蓝的位数。完整位深可避免平滑渐变中出现色带。Alpha、灰度和法线始终使用完整位深。“自动”随目标而定，没有目标时为 5、6、5。</translation>
    </message>
    <message>
        <source>5, 6 and 5 bits</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>5、6、5 位</translation>
    </message>
    <message>
        <source>Full depth</source>
        <extracomment>core/codecs/nodal
----------
core/codecs/runs</extracomment>
        <translation>完整位深</translation>
    </message>
    <message>
        <source>Colour distance</source>
        <extracomment>core/codecs/nodal
----------
core/codecs/runs</extracomment>
        <translation>颜色距离</translation>
    </message>
    <message>
        <source>How colours are compared. RGB gives the highest PSNR. Weighted RGB favours brightness over hue, and CIE Luv follows the eye in both.</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>比较颜色的方式。RGB 的 PSNR 最高。加权 RGB 更看重亮度而非色相，CIE Luv 则在两方面都贴近人眼。</translation>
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
        <translation>加权 RGB</translation>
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
        <translation>每个纹素从所在块四角的四种颜色中选一种；着色器开销最低，适合不同颜色之间的锐利边缘。</translation>
    </message>
    <message>
        <source>Nodes and corners</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>节点与角</translation>
    </message>
    <message>
        <source>The corner that each texel chose: orange top left, blue top right, green bottom left and purple bottom right. On levels of up to 2048 texels a side, dots mark the nodes.</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>每个纹素所选的角：橙色为左上，蓝色为右上，绿色为左下，紫色为右下。在每边不超过 2048 纹素的层级上，用点标出节点。</translation>
    </message>
    <message>
        <source>Node colours</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>节点颜色</translation>
    </message>
    <message>
        <source>The colour that is stored at each node.</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>每个节点存储的颜色。</translation>
    </message>
    <message>
        <source>the payload is damaged: its block size or node format is not valid</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>载荷已损坏：其块大小或节点格式无效</translation>
    </message>
    <message>
        <source>Top left</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>左上</translation>
    </message>
    <message>
        <source>Top right</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>右上</translation>
    </message>
    <message>
        <source>Bottom left</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>左下</translation>
    </message>
    <message>
        <source>Bottom right</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>右下</translation>
    </message>
    <message>
        <source>Bits of each channel of a node</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>节点各通道的位数</translation>
    </message>
    <message>
        <source>Nodes</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>节点数</translation>
    </message>
    <message>
        <source>Nodes that no texel chose</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>未被任何纹素选用的节点</translation>
    </message>
    <message>
        <source>Corners that a block uses</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>每个块使用的角数</translation>
    </message>
    <message>
        <source>Corners</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>角数</translation>
    </message>
    <message>
        <source>Blocks (%)</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>块 (%)</translation>
    </message>
    <message>
        <source>Corners that texels chose</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>纹素所选的角</translation>
    </message>
    <message>
        <source>Corner</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>角</translation>
    </message>
    <message>
        <source>Texels (%)</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>纹素 (%)</translation>
    </message>
    <message>
        <source>(%1, %2)</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>(%1, %2)</translation>
    </message>
    <message>
        <source>Corner chosen</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>所选的角</translation>
    </message>
    <message>
        <source>%1 at node (%2, %3)</source>
        <extracomment>core/codecs/nodal</extracomment>
        <translation>%1，位于节点 (%2, %3)</translation>
    </message>
    <message>
        <source>%1 texels</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>%1 纹素</translation>
    </message>
    <message>
        <source>Run colour</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>游程颜色</translation>
    </message>
    <message>
        <source>How a run stores its colour. Bits saved here pay for more runs. Automatic weighs palettes of every size against every bit depth.</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>游程存储颜色的方式。此处省下的位数可换来更多游程。“自动”会权衡各种大小的调色板和各种位深。</translation>
    </message>
    <message>
        <source>6 bits a channel</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>每通道 6 位</translation>
    </message>
    <message>
        <source>YUV</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>YUV</translation>
    </message>
    <message>
        <source>Palette</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>调色板</translation>
    </message>
    <message>
        <source>Scan</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>扫描方式</translation>
    </message>
    <message>
        <source>The path that runs follow through a block. The Hilbert and Moore curves make compact runs and suit most images. Rows and columns suit stripes.</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>游程在块内所走的路径。希尔伯特曲线和摩尔曲线产生紧凑的游程，适合大多数图像。按行和按列适合条纹。</translation>
    </message>
    <message>
        <source>Hilbert curve</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>希尔伯特曲线</translation>
    </message>
    <message>
        <source>Moore curve</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>摩尔曲线</translation>
    </message>
    <message>
        <source>Z-order</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>Z 序</translation>
    </message>
    <message>
        <source>Rows</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>按行</translation>
    </message>
    <message>
        <source>Columns</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>按列</translation>
    </message>
    <message>
        <source>Rows within tiles</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>图块内按行</translation>
    </message>
    <message>
        <source>How colours are compared when runs are chosen. RGB gives the highest PSNR. CIE Luv is nearer to the eye, and spends more on changes of hue.</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>选择游程时比较颜色的方式。RGB 的 PSNR 最高。CIE Luv 更贴近人眼，会在色相变化上花更多位数。</translation>
    </message>
    <message>
        <source>Partition</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>划分方式</translation>
    </message>
    <message>
        <source>Optimal finds the runs with the least error. Greedy is the paper&apos;s method, for comparison: it keeps joining the two most alike neighbours.</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>“最优”会找出误差最小的游程。“贪心”是论文中的方法，供比较之用：它不断合并最相似的两个相邻游程。</translation>
    </message>
    <message>
        <source>Optimal</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>最优</translation>
    </message>
    <message>
        <source>Greedy merge</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>贪心合并</translation>
    </message>
    <message>
        <source>Stores runs of one colour along a winding path, so flat areas cost almost nothing; good for atlases, flat art, masks and light maps, and it can be lossless.</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>沿蜿蜒的路径存储同色游程，因此纯色区域几乎不占空间；适合图集、扁平图形、遮罩和光照贴图，并且可以无损。</translation>
    </message>
    <message>
        <source>Runs</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>游程</translation>
    </message>
    <message>
        <source>Each run in a colour of its own.</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>每个游程用一种颜色显示。</translation>
    </message>
    <message>
        <source>Run lengths</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>游程长度</translation>
    </message>
    <message>
        <source>Where the bits go: white for runs of one texel, through red and blue, to black for a whole block.</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>位数的去向：单个纹素的游程为白色，经红色、蓝色，到整块一个游程为黑色。</translation>
    </message>
    <message>
        <source>colour=%1 does not apply to %2 textures, so the layout was chosen freely</source>
        <extracomment>core/codecs/runs/encode</extracomment>
        <translation>colour=%1 不适用于 %2 纹理，因此已自动选择布局</translation>
    </message>
    <message>
        <source>the error bound needs more colours than a palette holds, so each run stores its own</source>
        <extracomment>core/codecs/runs/encode</extracomment>
        <translation>误差上限所需的颜色超出了调色板的容量，因此每个游程各自存储颜色</translation>
    </message>
    <message>
        <source>the runs have a scan, block size or colour layout that does not exist</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>游程使用了不存在的扫描方式、块大小或颜色布局</translation>
    </message>
    <message>
        <source>the index of level %1 lies outside the payload</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>层级 %1 的索引位于载荷之外</translation>
    </message>
    <message>
        <source>Texels in a run</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>游程内的纹素数</translation>
    </message>
    <message>
        <source>Share of runs (%)</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>游程占比 (%)</translation>
    </message>
    <message>
        <source>Share of texels (%)</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>纹素占比 (%)</translation>
    </message>
    <message>
        <source>Texels in a block</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>每块纹素数</translation>
    </message>
    <message>
        <source>Colour layout</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>颜色布局</translation>
    </message>
    <message>
        <source>Colours in the palette</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>调色板颜色数</translation>
    </message>
    <message>
        <source>Mean run length</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>平均游程长度</translation>
    </message>
    <message>
        <source>Bits for a run</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>每游程位数</translation>
    </message>
    <message>
        <source>Index bits for a block</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>每块索引位数</translation>
    </message>
    <message>
        <source>Mean search steps</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>平均查找步数</translation>
    </message>
    <message>
        <source>Place in the scan</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>扫描中的位置</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>Run</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>游程</translation>
    </message>
    <message>
        <source>Run length</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>游程长度</translation>
    </message>
    <message>
        <source>Bits in the block</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>块的位数</translation>
    </message>
    <message>
        <source>Search steps</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>查找步数</translation>
    </message>
    <message>
        <source>Palette entry</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>调色板条目</translation>
    </message>
    <message>
        <source>Runs of this block</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>此块的游程</translation>
    </message>
    <message>
        <source>Texels</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>纹素数</translation>
    </message>
    <message>
        <source>Splits the image into coarse and fine detail and gives each the bits that it deserves; good for natural detail at any rate, with its first mips included.</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>把图像分解为粗、细两类细节，并按需分配位数；适合任意码率下的自然细节，且自带前几级 Mip。</translation>
    </message>
    <message>
        <source>Subbands</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>子带</translation>
    </message>
    <message>
        <source>The stored subbands side by side, coarsest at the top left: brightness on the left, and alpha and colour on the right. Dark blue ones were discarded. Point at one for its histogram.</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>并排显示存储的各子带，最粗的在左上角：左侧是亮度，右侧是 Alpha 和颜色。深蓝色的子带已被丢弃。指向某个子带可查看其直方图。</translation>
    </message>
    <message>
        <source>the subbands of level %1 run past the payload&apos;s end</source>
        <extracomment>core/codecs/wavelet/decode</extracomment>
        <translation>层级 %1 的子带超出了载荷末尾</translation>
    </message>
    <message>
        <source>a wavelet subband has the unknown mode %1</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>有小波子带使用了未知的模式 %1</translation>
    </message>
    <message>
        <source>the wavelet header is damaged</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>小波头部已损坏</translation>
    </message>
    <message>
        <source>Haar</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Haar</translation>
    </message>
    <message>
        <source>Biorthogonal 2.2</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>双正交 2.2</translation>
    </message>
    <message>
        <source>Biorthogonal 4.4</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>双正交 4.4</translation>
    </message>
    <message>
        <source>Pin %1</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>固定 %1</translation>
    </message>
    <message>
        <source>Stores this subband of the full-size image in one mode, and shares the remaining bits among the others.</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>用固定模式存储全尺寸图像的这个子带，并把剩余的位数分给其他子带。</translation>
    </message>
    <message>
        <source>%1 has no effect, since this texture has no such subband</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>%1 不起作用，因为此纹理没有该子带</translation>
    </message>
    <message>
        <source>Same as brightness</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>与亮度相同</translation>
    </message>
    <message>
        <source>Filter</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>滤波</translation>
    </message>
    <message>
        <source>Colour filter</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>颜色滤波</translation>
    </message>
    <message>
        <source>The filter for hue and saturation, when it should differ from that for brightness.</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>色相和饱和度所用的滤波器，需要与亮度不同时使用。</translation>
    </message>
    <message>
        <source>Brightness levels</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>亮度分解级数</translation>
    </message>
    <message>
        <source>How many times brightness, alpha and normals are split into coarse and fine detail. More levels reach lower rates and give more mips for free, and make the shader slower.</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>亮度、Alpha 和法线被分解为粗、细细节的次数。级数越多，可达到的码率越低，附带的 Mip 越多，但着色器也越慢。</translation>
    </message>
    <message>
        <source>Colour levels</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>颜色分解级数</translation>
    </message>
    <message>
        <source>How many times hue and saturation are split. More levels let colour take fewer bits.</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>色相和饱和度被分解的次数。级数越多，颜色所占的位数越少。</translation>
    </message>
    <message>
        <source>Reconstruction</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>重建方式</translation>
    </message>
    <message>
        <source>How the shader puts the subbands together. The picture is the same; only the speed differs.</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>着色器合成各子带的方式。画面相同，只是速度不同。</translation>
    </message>
    <message>
        <source>Immediate</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>直接</translation>
    </message>
    <message>
        <source>Recursive</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>递归</translation>
    </message>
    <message>
        <source>Recursive with indirection</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>带间接寻址的递归</translation>
    </message>
    <message>
        <source>Luma %1</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>亮度 %1</translation>
    </message>
    <message>
        <source>Alpha %1</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Alpha %1</translation>
    </message>
    <message>
        <source>Discarded</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>已丢弃</translation>
    </message>
    <message>
        <source>Local %1-bit</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>局部 %1 位</translation>
    </message>
    <message>
        <source>Uniform %1-bit</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>均匀 %1 位</translation>
    </message>
    <message>
        <source>Coefficients of %1</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>%1 的系数</translation>
    </message>
    <message>
        <source>Value</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>值</translation>
    </message>
    <message>
        <source>Bits and mode of each subband</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>各子带的位数和模式</translation>
    </message>
    <message>
        <source>Subband</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>子带</translation>
    </message>
    <message>
        <source>Bits per coefficient</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>每系数位数</translation>
    </message>
    <message>
        <source>Subbands kept</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>保留的子带数</translation>
    </message>
    <message>
        <source>Derived mip levels</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>派生的 Mip 层级数</translation>
    </message>
    <message>
        <source>Mode</source>
        <extracomment>core/codecs/hardware/decode
----------
core/codecs/wavelet</extracomment>
        <translation>模式</translation>
    </message>
    <message>
        <source>Coefficient</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>系数</translation>
    </message>
    <message>
        <source>%1 at %2, %3</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>%1，位于 %2, %3</translation>
    </message>
    <message>
        <source>Block range</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>块的取值范围</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <extracomment>app/batch
----------
core/codecs/wavelet</extracomment>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>this system gives no %1 context</source>
        <extracomment>gpu</extracomment>
        <translation>此系统无法提供 %1 上下文</translation>
    </message>
    <message>
        <source>the graphics driver cannot sample %1</source>
        <extracomment>gpu
----------
gpu/view</extracomment>
        <translation>显卡驱动无法采样 %1</translation>
    </message>
    <message>
        <source>the graphics driver refused the shader: %1</source>
        <extracomment>gpu
----------
gpu/view</extracomment>
        <translation>显卡驱动拒绝了着色器：%1</translation>
    </message>
    <message>
        <source>the graphics driver has too little memory for the texture</source>
        <extracomment>gpu
----------
gpu/view</extracomment>
        <translation>显卡驱动没有足够的内存容纳该纹理</translation>
    </message>
    <message>
        <source>a texture of %1×%2 is past the graphics driver&apos;s limit of %3 a side</source>
        <extracomment>gpu</extracomment>
        <translation>%1×%2 的纹理超出了显卡驱动每边 %3 的上限</translation>
    </message>
    <message>
        <source>the graphics driver cannot draw a picture of %1×%2</source>
        <extracomment>gpu/view</extracomment>
        <translation>显卡驱动无法绘制 %1×%2 的画面</translation>
    </message>
    <message>
        <source>the graphics driver cannot draw in the background</source>
        <extracomment>gpu/view</extracomment>
        <translation>显卡驱动无法在后台绘制</translation>
    </message>
    <message>
        <source>level %1 cannot be derived from the subbands that it names</source>
        <extracomment>core/codecs/wavelet/decode</extracomment>
        <translation>层级 %1 无法由它所指定的子带派生</translation>
    </message>
    <message>
        <source>Haar has the cheapest shader and shows blocks at low rates. Biorthogonal 2.2 is smoother and more accurate. Biorthogonal 4.4 helps only at low rates, and doubles the shader&apos;s cost.</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>Haar 的着色器开销最低，但低码率下会出现块状。双正交 2.2 更平滑、更准确。双正交 4.4 只在低码率下有帮助，且着色器开销加倍。</translation>
    </message>
    <message>
        <source>Per cent</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>百分比</translation>
    </message>
    <message>
        <source>this takes more memory than an uncompressed RGBA8 texture</source>
        <extracomment>core/pipeline</extracomment>
        <translation>这比未压缩的 RGBA8 纹理占用更多显存</translation>
    </message>
    <message>
        <source>its file says so</source>
        <extracomment>app/batch</extracomment>
        <translation>其文件如此声明</translation>
    </message>
    <message>
        <source>the budget scales it down to %1×%2; against the full size it has %3 dB and a distance of %4</source>
        <extracomment>app/batch</extracomment>
        <translation>预算将其缩小为 %1×%2；与原尺寸相比为 %3 dB，距离为 %4</translation>
    </message>
    <message>
        <source>its extension is not that of a type that Weft reads</source>
        <extracomment>app/batch</extracomment>
        <translation>其扩展名不属于 Weft 可读取的类型</translation>
    </message>
    <message>
        <source>an earlier batch wrote it</source>
        <extracomment>app/batch</extracomment>
        <translation>它由先前的批处理写出</translation>
    </message>
    <message>
        <source>%1 has the same name, and is the source</source>
        <extracomment>app/batch</extracomment>
        <translation>%1 与其同名，且是源文件</translation>
    </message>
    <message>
        <source>%1, cube</source>
        <extracomment>app/batch</extracomment>
        <translation>%1，立方体贴图</translation>
    </message>
    <message>
        <source>%1, %2 layers</source>
        <extracomment>app/batch</extracomment>
        <translation>%1，%2 层</translation>
    </message>
    <message>
        <source>Skipped</source>
        <extracomment>app/batch</extracomment>
        <translation>已跳过</translation>
    </message>
    <message>
        <source>Below their aim, and marked in amber: %1.</source>
        <extracomment>app/batch</extracomment>
        <translation>未达预期（以琥珀色标出）：%1。</translation>
    </message>
    <message>
        <source>Skipped, and listed at the end: %1.</source>
        <extracomment>app/batch</extracomment>
        <translation>已跳过（列于末尾）：%1。</translation>
    </message>
    <message>
        <source>The default aims for both %1 dB and high quality, and takes the nearest when that is out of reach. A target of %1 dB asks for the PSNR alone, so its result may be smaller and look worse, and it fails when it cannot be met.</source>
        <extracomment>app/batch</extracomment>
        <translation>默认同时追求 %1 dB 和高质量，无法达到时取最接近的结果。%1 dB 的目标只要求 PSNR，因此结果可能更小、观感更差，且无法达到时会失败。</translation>
    </message>
    <message>
        <source>A fixed-rate codec that is named alone, without a target, uses its usual format whatever the error. With a target such as %1 dB it uses the smallest format that meets it.</source>
        <extracomment>app/batch</extracomment>
        <translation>单独指定固定码率编解码器且不设目标时，无论误差多大都使用其常用格式。设有 %1 dB 之类的目标时，则使用能达到目标的最小格式。</translation>
    </message>
    <message>
        <source>Worst place: original, compressed</source>
        <extracomment>app/batch</extracomment>
        <translation>最差位置：原图、压缩后</translation>
    </message>
    <message>
        <source>Quality</source>
        <extracomment>app/batch</extracomment>
        <translation>质量</translation>
    </message>
    <message>
        <source>Kind</source>
        <extracomment>app/batch</extracomment>
        <translation>类型</translation>
    </message>
    <message>
        <source>Aim</source>
        <extracomment>app/batch</extracomment>
        <translation>预期</translation>
    </message>
    <message>
        <source>Original, around %1, %2</source>
        <extracomment>app/batch</extracomment>
        <translation>原图，%1, %2 附近</translation>
    </message>
    <message>
        <source>Compressed, around %1, %2</source>
        <extracomment>app/batch</extracomment>
        <translation>压缩后，%1, %2 附近</translation>
    </message>
    <message>
        <source>it holds normals and something in its alpha, which the kind normal would drop</source>
        <extracomment>app/batch</extracomment>
        <translation>它含有法线，且 Alpha 中另有内容，“法线”类型会将其丢弃</translation>
    </message>
    <message>
        <source>its normals point every way, as object-space normals do</source>
        <extracomment>app/batch</extracomment>
        <translation>其法线朝向各个方向，与物体空间法线相同</translation>
    </message>
    <message>
        <source>its name says &apos;%1&apos;</source>
        <extracomment>app/batch</extracomment>
        <translation>其名称含有“%1”</translation>
    </message>
    <message>
        <source>its name says &apos;%1&apos;, but it looks like a picture</source>
        <extracomment>app/batch</extracomment>
        <translation>其名称含有“%1”，但看起来像图片</translation>
    </message>
    <message>
        <source>its name says &apos;%1&apos;, and it is grey</source>
        <extracomment>app/batch</extracomment>
        <translation>其名称含有“%1”，且为灰度图</translation>
    </message>
    <message>
        <source>its name says &apos;%1&apos;, and its channels are unrelated</source>
        <extracomment>app/batch</extracomment>
        <translation>其名称含有“%1”，且各通道互不相关</translation>
    </message>
    <message>
        <source>its samples are floats</source>
        <extracomment>app/batch</extracomment>
        <translation>其样本是浮点数</translation>
    </message>
    <message>
        <source>its texels are unit vectors</source>
        <extracomment>app/batch</extracomment>
        <translation>其纹素是单位向量</translation>
    </message>
    <message>
        <source>it has one channel</source>
        <extracomment>app/batch</extracomment>
        <translation>它只有一个通道</translation>
    </message>
    <message>
        <source>nothing says otherwise</source>
        <extracomment>app/batch</extracomment>
        <translation>没有其他线索</translation>
    </message>
    <message>
        <source>at most %1 bpp</source>
        <extracomment>app/batch</extracomment>
        <translation>至多 %1 bpp</translation>
    </message>
    <message>
        <source>%1 dB alone</source>
        <extracomment>app/batch</extracomment>
        <translation>仅 %1 dB</translation>
    </message>
    <message>
        <source>an error of at most %1</source>
        <extracomment>app/batch</extracomment>
        <translation>误差至多为 %1</translation>
    </message>
    <message>
        <source>quality: %1</source>
        <extracomment>app/batch</extracomment>
        <translation>质量：%1</translation>
    </message>
    <message>
        <source>lossless</source>
        <extracomment>app/batch</extracomment>
        <translation>无损</translation>
    </message>
    <message>
        <source>the default</source>
        <extracomment>app/batch</extracomment>
        <translation>默认</translation>
    </message>
    <message>
        <source>the usual format</source>
        <extracomment>app/batch</extracomment>
        <translation>常用格式</translation>
    </message>
    <message>
        <source>a share of the budget</source>
        <extracomment>app/batch</extracomment>
        <translation>预算份额</translation>
    </message>
    <message>
        <source>guessed to be %1: %2</source>
        <extracomment>app/batch</extracomment>
        <translation>推测为%1：%2</translation>
    </message>
    <message>
        <source>colour</source>
        <extracomment>app/batch</extracomment>
        <translation>颜色</translation>
    </message>
    <message>
        <source>data</source>
        <extracomment>app/batch</extracomment>
        <translation>数据</translation>
    </message>
    <message>
        <source>normal</source>
        <extracomment>app/batch</extracomment>
        <translation>法线</translation>
    </message>
    <message>
        <source>hdr</source>
        <extracomment>app/batch</extracomment>
        <translation>HDR</translation>
    </message>
    <message>
        <source>poor</source>
        <extracomment>app/batch</extracomment>
        <translation>差</translation>
    </message>
    <message>
        <source>low</source>
        <extracomment>app/batch</extracomment>
        <translation>低</translation>
    </message>
    <message>
        <source>medium</source>
        <extracomment>app/batch</extracomment>
        <translation>中</translation>
    </message>
    <message>
        <source>high</source>
        <extracomment>app/batch</extracomment>
        <translation>高</translation>
    </message>
    <message>
        <source>ultra</source>
        <extracomment>app/batch</extracomment>
        <translation>极高</translation>
    </message>
    <message>
        <source>%1 and %2 would both be exported as %3</source>
        <extracomment>app/export</extracomment>
        <translation>%1 和 %2 都会导出为 %3</translation>
    </message>
    <message>
        <source>Direct3D and Unity (HLSL)</source>
        <extracomment>app/export/targets</extracomment>
        <translation>Direct3D 和 Unity (HLSL)</translation>
    </message>
    <message>
        <source>Unreal (.ush)</source>
        <extracomment>app/export/targets</extracomment>
        <translation>Unreal (.ush)</translation>
    </message>
    <message>
        <source>The payload as an image to import, and its decoder for a material&apos;s Custom node.</source>
        <extracomment>app/export/targets</extracomment>
        <translation>可导入的载荷图像，以及用于材质 Custom 节点的解码器。</translation>
    </message>
    <message>
        <source>WebGPU (WGSL)</source>
        <extracomment>app/export/targets</extracomment>
        <translation>WebGPU (WGSL)</translation>
    </message>
    <message>
        <source>The payload, its decoder in WGSL, and the steps to bind it.</source>
        <extracomment>app/export/targets</extracomment>
        <translation>载荷、其 WGSL 解码器以及绑定步骤。</translation>
    </message>
    <message>
        <source>there is no .weft file in it</source>
        <extracomment>app/export</extracomment>
        <translation>其中没有 .weft 文件</translation>
    </message>
    <message>
        <source>a glTF texture cannot be a cube or an array</source>
        <extracomment>app/gltf</extracomment>
        <translation>glTF 纹理不能是立方体贴图或数组</translation>
    </message>
    <message>
        <source>textures that have WEFT_texture already, or no image that Weft reads, stay as they are: %1</source>
        <extracomment>app/gltf</extracomment>
        <translation>已有 WEFT_texture 或没有 Weft 可读取图像的纹理保持不变：%1</translation>
    </message>
    <message>
        <source>the model has no textures</source>
        <extracomment>app/gltf
----------
app/studio/work</extracomment>
        <translation>模型没有纹理</translation>
    </message>
    <message>
        <source>%1 names the file &apos;%2&apos;, which is not copied</source>
        <extracomment>app/gltf</extracomment>
        <translation>%1 引用了文件“%2”，该文件不会被复制</translation>
    </message>
    <message>
        <source>a model&apos;s name must end in .gltf or .glb</source>
        <extracomment>app/gltf</extracomment>
        <translation>模型的名称必须以 .gltf 或 .glb 结尾</translation>
    </message>
    <message>
        <source>WEFT_texture holds only .weft files</source>
        <extracomment>app/gltf</extracomment>
        <translation>WEFT_texture 只能存储 .weft 文件</translation>
    </message>
    <message>
        <source>the model is damaged: the file is cut short</source>
        <extracomment>app/gltf</extracomment>
        <translation>模型已损坏：文件不完整</translation>
    </message>
    <message>
        <source>it is glTF version %1, and Weft reads version 2</source>
        <extracomment>app/gltf</extracomment>
        <translation>它是 glTF 版本 %1，而 Weft 读取的是版本 2</translation>
    </message>
    <message>
        <source>the model is damaged: its chunks are out of order</source>
        <extracomment>app/gltf</extracomment>
        <translation>模型已损坏：其数据块顺序有误</translation>
    </message>
    <message>
        <source>a .glb file holds at most 4 GiB; write a .gltf file instead</source>
        <extracomment>app/gltf</extracomment>
        <translation>.glb 文件最多容纳 4 GiB；请改为写入 .gltf 文件</translation>
    </message>
    <message>
        <source>not a glTF model, or a damaged one: the JSON is wrong at byte %1</source>
        <extracomment>app/gltf</extracomment>
        <translation>不是 glTF 模型，或已损坏：JSON 在第 %1 字节处有误</translation>
    </message>
    <message>
        <source>a number is too large</source>
        <extracomment>app/gltf</extracomment>
        <translation>有数字过大</translation>
    </message>
    <message>
        <source>%1[%2]: %3</source>
        <extracomment>app/gltf</extracomment>
        <translation>%1[%2]：%3</translation>
    </message>
    <message>
        <source>its buffers and images take more than 8 GiB</source>
        <extracomment>app/gltf</extracomment>
        <translation>其缓冲区和图像超过 8 GiB</translation>
    </message>
    <message>
        <source>it has no data</source>
        <extracomment>app/gltf</extracomment>
        <translation>它没有数据</translation>
    </message>
    <message>
        <source>it is cut short: %1 of %2 bytes</source>
        <extracomment>app/gltf</extracomment>
        <translation>它不完整：应有 %2 字节，只有 %1 字节</translation>
    </message>
    <message>
        <source>it has two sources of data</source>
        <extracomment>app/gltf</extracomment>
        <translation>它有两个数据来源</translation>
    </message>
    <message>
        <source>the URI &apos;%1&apos; leads outside the model&apos;s folder</source>
        <extracomment>app/gltf</extracomment>
        <translation>URI“%1”指向模型文件夹之外</translation>
    </message>
    <message>
        <source>the URI &apos;%1&apos; names no file</source>
        <extracomment>app/gltf</extracomment>
        <translation>URI“%1”未指向任何文件</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <extracomment>app/gltf</extracomment>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>is of the wrong type</source>
        <extracomment>app/gltf</extracomment>
        <translation>类型有误</translation>
    </message>
    <message>
        <source>is missing</source>
        <extracomment>app/gltf</extracomment>
        <translation>缺失</translation>
    </message>
    <message>
        <source>its JSON is nested more than %1 deep</source>
        <extracomment>app/gltf</extracomment>
        <translation>其 JSON 嵌套超过 %1 层</translation>
    </message>
    <message>
        <source>the model is damaged: %1</source>
        <extracomment>app/gltf</extracomment>
        <translation>模型已损坏：%1</translation>
    </message>
    <message>
        <source>not a glTF model: it has no asset.version</source>
        <extracomment>app/gltf</extracomment>
        <translation>不是 glTF 模型：它没有 asset.version</translation>
    </message>
    <message>
        <source>is not a size</source>
        <extracomment>app/gltf</extracomment>
        <translation>不是有效的大小</translation>
    </message>
    <message>
        <source>names none of the %1</source>
        <extracomment>app/gltf</extracomment>
        <translation>未指向 %1 中的任何一项</translation>
    </message>
    <message>
        <source>lies outside its buffer</source>
        <extracomment>app/gltf</extracomment>
        <translation>超出其缓冲区</translation>
    </message>
    <message>
        <source>accessors[%1] lies outside its buffer view</source>
        <extracomment>app/gltf</extracomment>
        <translation>accessors[%1] 超出其缓冲区视图</translation>
    </message>
    <message>
        <source>nodes[%1] has two parents</source>
        <extracomment>app/gltf</extracomment>
        <translation>nodes[%1] 有两个父节点</translation>
    </message>
    <message>
        <source>a node is its own ancestor</source>
        <extracomment>app/gltf</extracomment>
        <translation>有节点是其自身的祖先</translation>
    </message>
    <message>
        <source>the model has too many triangles to show</source>
        <extracomment>app/gltf</extracomment>
        <translation>模型的三角形过多，无法显示</translation>
    </message>
    <message>
        <source>accessors[%1] has an index that is out of range</source>
        <extracomment>app/gltf</extracomment>
        <translation>accessors[%1] 含有超出范围的索引</translation>
    </message>
    <message>
        <source>points, lines and compressed geometry are not shown</source>
        <extracomment>app/gltf</extracomment>
        <translation>不显示点、线和压缩的几何体</translation>
    </message>
    <message>
        <source>its data URI is not valid Base64</source>
        <extracomment>app/gltf</extracomment>
        <translation>其数据 URI 不是有效的 Base64</translation>
    </message>
    <message>
        <source>the URI &apos;%1&apos; names a network address, which Weft does not fetch</source>
        <extracomment>app/gltf</extracomment>
        <translation>URI“%1”是网络地址，Weft 不会获取</translation>
    </message>
    <message>
        <source>true or false</source>
        <extracomment>app/project</extracomment>
        <translation>true 或 false</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <extracomment>app/project</extracomment>
        <translation>%1 至 %2 的整数</translation>
    </message>
    <message>
        <source>the list has %1 items, and the limit is %2</source>
        <extracomment>app/project</extracomment>
        <translation>列表有 %1 项，上限为 %2</translation>
    </message>
    <message>
        <source>an object may have at most %1 members</source>
        <extracomment>app/project</extracomment>
        <translation>一个对象最多可有 %1 个成员</translation>
    </message>
    <message>
        <source>it is given twice</source>
        <extracomment>app/project</extracomment>
        <translation>它出现了两次</translation>
    </message>
    <message>
        <source>not valid JSON: %1</source>
        <extracomment>app/project</extracomment>
        <translation>不是有效的 JSON：%1</translation>
    </message>
    <message>
        <source>the file may hold at most %1 values</source>
        <extracomment>app/project</extracomment>
        <translation>文件最多可含 %1 个值</translation>
    </message>
    <message>
        <source>values are nested too deeply</source>
        <extracomment>app/project</extracomment>
        <translation>值的嵌套过深</translation>
    </message>
    <message>
        <source>the file is larger than the limit of %1 MiB</source>
        <extracomment>app/project</extracomment>
        <translation>文件超过 %1 MiB 的上限</translation>
    </message>
    <message>
        <source>a painted mask may have at most %1 texels a side</source>
        <extracomment>app/project</extracomment>
        <translation>绘制的蒙版每边最多可有 %1 个纹素</translation>
    </message>
    <message>
        <source>expected a PNG file in Base64</source>
        <extracomment>app/project</extracomment>
        <translation>应为 Base64 编码的 PNG 文件</translation>
    </message>
    <message>
        <source>there can be at most %1 presets</source>
        <extracomment>app/project</extracomment>
        <translation>最多可有 %1 个预设</translation>
    </message>
    <message>
        <source>a profile needs a name</source>
        <extracomment>app/project</extracomment>
        <translation>配置需要名称</translation>
    </message>
    <message>
        <source>another profile is also called &apos;%1&apos;</source>
        <extracomment>app/project</extracomment>
        <translation>另一个配置也名为“%1”</translation>
    </message>
    <message>
        <source>there can be at most %1 profiles</source>
        <extracomment>app/project</extracomment>
        <translation>最多可有 %1 个配置</translation>
    </message>
    <message>
        <source>there is no profile &apos;%1&apos;, nor any other</source>
        <extracomment>app/project</extracomment>
        <translation>没有配置“%1”，也没有其他配置</translation>
    </message>
    <message>
        <source>there is no profile &apos;%1&apos;; there are %2</source>
        <extracomment>app/project</extracomment>
        <translation>没有配置“%1”；现有：%2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be the name of a file</source>
        <extracomment>app/project</extracomment>
        <translation>“%1”不能用作文件名</translation>
    </message>
    <message>
        <source>the painted masks may take at most %1 MiB of memory</source>
        <extracomment>app/project</extracomment>
        <translation>绘制的蒙版最多可占用 %1 MiB 内存</translation>
    </message>
    <message>
        <source>the project has no profile &apos;%1&apos;</source>
        <extracomment>app/project</extracomment>
        <translation>项目没有配置“%1”</translation>
    </message>
    <message>
        <source>a project may have at most %1 textures</source>
        <extracomment>app/project</extracomment>
        <translation>一个项目最多可有 %1 个纹理</translation>
    </message>
    <message>
        <source>a texture needs at least one image</source>
        <extracomment>app/project
----------
core/pipeline</extracomment>
        <translation>纹理至少需要一幅图像</translation>
    </message>
    <message>
        <source>give only one of source, sources and pack</source>
        <extracomment>app/project</extracomment>
        <translation>source、sources 和 pack 只能给出其一</translation>
    </message>
    <message>
        <source>expected &quot;lossless&quot; or an object with one of quality, bpp, psnr, max_error and distance</source>
        <extracomment>app/project</extracomment>
        <translation>应为 &quot;lossless&quot;，或含有 quality、bpp、psnr、max_error 和 distance 之一的对象</translation>
    </message>
    <message>
        <source>the model has no triangles that can be shown</source>
        <extracomment>app/studio/work</extracomment>
        <translation>模型没有可显示的三角形</translation>
    </message>
    <message>
        <source>there is no layer %1: the last is %2</source>
        <extracomment>core/api</extracomment>
        <translation>没有第 %1 层：最后一层是 %2</translation>
    </message>
    <message>
        <source>there is no face %1: the last is %2</source>
        <extracomment>core/api</extracomment>
        <translation>没有第 %1 面：最后一面是 %2</translation>
    </message>
    <message>
        <source>no format has the number %1</source>
        <extracomment>core/api</extracomment>
        <translation>没有编号为 %1 的格式</translation>
    </message>
    <message>
        <source>plain texels are floats for the kind hdr, and RGBA8 for any other</source>
        <extracomment>core/api</extracomment>
        <translation>未压缩的纹素在 HDR 类型下为浮点数，其他类型下为 RGBA8</translation>
    </message>
    <message>
        <source>the output has %1 bytes, and needs %2</source>
        <extracomment>core/api</extracomment>
        <translation>输出有 %1 字节，但需要 %2 字节</translation>
    </message>
    <message>
        <source>there is no piece %1: the last is %2</source>
        <extracomment>core/api</extracomment>
        <translation>没有分段 %1：最后一段是 %2</translation>
    </message>
    <message>
        <source>%1 cannot hold HDR</source>
        <extracomment>core/codec</extracomment>
        <translation>%1 无法存储 HDR</translation>
    </message>
    <message>
        <source>a visible distance must be above 0 and at most 1000, not %1</source>
        <extracomment>core/codec</extracomment>
        <translation>可见距离必须大于 0 且至多为 1000，而不是 %1</translation>
    </message>
    <message>
        <source>Format</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>格式</translation>
    </message>
    <message>
        <source>Linear</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>线性</translation>
    </message>
    <message>
        <source>bc5 holds only the kind normal, or the kind data in grey and alpha or with a blue of zero; set the kind, or use bc1, bc3, bc4 or bc7</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>bc5 只能存储“法线”类型，或由灰度和 Alpha 构成、或蓝色为零的“数据”类型；请设置类型，或使用 bc1、bc3、bc4 或 bc7</translation>
    </message>
    <message>
        <source>bc6h holds only the kind hdr; set the kind, or use bc7</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>bc6h 只能存储 HDR 类型；请设置类型，或使用 bc7</translation>
    </message>
    <message>
        <source>The hardware format that every OpenGL ES 3 phone has, at 4 bits a texel, or 8 with alpha or for a normal map.</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>所有 OpenGL ES 3 手机都支持的硬件格式，每纹素 4 位；带 Alpha 或用于法线贴图时为 8 位。</translation>
    </message>
    <message>
        <source>EAC for one or two channels</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>单通道或双通道使用 EAC</translation>
    </message>
    <message>
        <source>Normal maps and data of one or two channels keep far more detail in EAC, which fills only red and green. Turn it off for a shader that reads blue too.</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>法线贴图以及单通道或双通道数据用 EAC 可保留多得多的细节，但 EAC 只填充红色和绿色。若着色器还读取蓝色，请关闭此项。</translation>
    </message>
    <message>
        <source>Normal map layout</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>法线贴图布局</translation>
    </message>
    <message>
        <source>Red and alpha keep more detail, but need a shader that expects them. Engines&apos; own materials read red, green and blue.</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>红色和 Alpha 可保留更多细节，但需要着色器配合。引擎自带的材质读取红、绿、蓝。</translation>
    </message>
    <message>
        <source>X in red, Y in alpha</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>X 存于红色，Y 存于 Alpha</translation>
    </message>
    <message>
        <source>X, Y and Z in red, green and blue</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>X、Y、Z 存于红、绿、蓝</translation>
    </message>
    <message>
        <source>The desktop hardware format for HDR, such as skies and light maps, at 8 bits a texel.</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>用于天空、光照贴图等 HDR 的桌面硬件格式，每纹素 8 位。</translation>
    </message>
    <message>
        <source>The best desktop hardware format for colour and data, with or without alpha, at 8 bits a texel.</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>用于颜色和数据的最佳桌面硬件格式，可带或不带 Alpha，每纹素 8 位。</translation>
    </message>
    <message>
        <source>Endpoint bits</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>端点位数</translation>
    </message>
    <message>
        <source>Index bits</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>索引位数</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>%1 和 %2</translation>
    </message>
    <message>
        <source>Planar</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>平面</translation>
    </message>
    <message>
        <source>Differential</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>差分</translation>
    </message>
    <message>
        <source>Individual</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>独立</translation>
    </message>
    <message>
        <source>Red</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>红</translation>
    </message>
    <message>
        <source>Green</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>绿</translation>
    </message>
    <message>
        <source>base %1, multiplier %2, table %3</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>基值 %1，乘数 %2，表 %3</translation>
    </message>
    <message>
        <source>%1 bits</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>%1 位</translation>
    </message>
    <message>
        <source>Endpoint precision</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>端点精度</translation>
    </message>
    <message>
        <source>How many bits each block&apos;s endpoints have. Brighter blocks span more stops, and lose more.</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>每个块的端点有多少位。越亮的块跨越的挡数越多，损失也越大。</translation>
    </message>
    <message>
        <source>Mode %1</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>模式 %1</translation>
    </message>
    <message>
        <source>Block modes</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>块模式</translation>
    </message>
    <message>
        <source>Which mode each block uses. Brighter blocks have more separate colour ranges.</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>每个块使用的模式。越亮的块含有越多独立的颜色范围。</translation>
    </message>
    <message>
        <source>Which mode each block uses, from smooth gradients in the darker blocks to sharp changes of hue in the brightest.</source>
        <extracomment>core/codecs/hardware/decode</extracomment>
        <translation>每个块使用的模式：较暗的块是平滑渐变，最亮的块是色相突变。</translation>
    </message>
    <message>
        <source>this needs a GPU with ASTC&apos;s HDR profile, which many that have ASTC lack</source>
        <extracomment>core/codecs/hardware/encode</extracomment>
        <translation>这需要支持 ASTC HDR 规格的 GPU，许多支持 ASTC 的 GPU 并不具备</translation>
    </message>
    <message>
        <source>the target is far out of reach, so this was made with the fast effort</source>
        <extracomment>core/codecs/hardware/encode</extracomment>
        <translation>目标远不可及，因此以“快速”力度生成</translation>
    </message>
    <message>
        <source>bc4 has no sRGB variant, so engines will read these sRGB values as linear, in red alone; convert them in the shader, use bc1 or bc7, or say --kind data if they are not a colour</source>
        <extracomment>core/codecs/hardware/encode</extracomment>
        <translation>bc4 没有 sRGB 变体，因此引擎会把这些 sRGB 值当作线性值读取，且只在红色通道中；请在着色器中转换，或使用 bc1 或 bc7；若它们不是颜色，请指定 --kind data</translation>
    </message>
    <message>
        <source>EAC keeps grey in red and alpha in green</source>
        <extracomment>core/codecs/hardware/encode</extracomment>
        <translation>EAC 把灰度存于红色，Alpha 存于绿色</translation>
    </message>
    <message>
        <source>EAC keeps a normal&apos;s X in red and its Y in green; the shader rebuilds Z</source>
        <extracomment>core/codecs/hardware/encode</extracomment>
        <translation>EAC 把法线的 X 存于红色，Y 存于绿色；Z 由着色器重建</translation>
    </message>
    <message>
        <source>No run is longer than a block. Large blocks suit wide flat areas and very low rates, and small ones suit detail everywhere. Automatic tries others where they may pay.</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>游程不会长于一个块。大块适合大片纯色区域和极低码率，小块适合处处有细节的图像。“自动”会在可能有益时尝试其他大小。</translation>
    </message>
    <message>
        <source>Palette, %1 bits an index</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>调色板，每索引 %1 位</translation>
    </message>
    <message>
        <source>YUV, %1 bits of brightness</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>YUV，亮度 %1 位</translation>
    </message>
    <message>
        <source>%1 bits a channel</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>每通道 %1 位</translation>
    </message>
    <message>
        <source>slice %1 has other wavelet filters or levels than the first</source>
        <extracomment>core/codecs/wavelet</extracomment>
        <translation>切片 %1 的小波滤波器或分解级数与第一个切片不同</translation>
    </message>
    <message>
        <source>it is a volume</source>
        <extracomment>core/container</extracomment>
        <translation>它是体积纹理</translation>
    </message>
    <message>
        <source>it has %1 layers, and the limit is %2</source>
        <extracomment>core/container</extracomment>
        <translation>它有 %1 层，上限为 %2</translation>
    </message>
    <message>
        <source>a cube map needs six square faces</source>
        <extracomment>core/container</extracomment>
        <translation>立方体贴图需要六个正方形的面</translation>
    </message>
    <message>
        <source>the file states %1 mip levels, and a texture of %2×%3 has only %4; the rest are left out</source>
        <extracomment>core/container</extracomment>
        <translation>文件声明有 %1 个 Mip 层级，而 %2×%3 的纹理只有 %4 个；其余的已略去</translation>
    </message>
    <message>
        <source>the trailing bytes after the texture (%1) are left out</source>
        <extracomment>core/container</extracomment>
        <translation>纹理之后多余的字节（%1）已略去</translation>
    </message>
    <message>
        <source>its format is DXGI format %1</source>
        <extracomment>core/container</extracomment>
        <translation>其格式为 DXGI 格式 %1</translation>
    </message>
    <message>
        <source>its pixel format is not one that Weft knows</source>
        <extracomment>core/container</extracomment>
        <translation>Weft 不认识其像素格式</translation>
    </message>
    <message>
        <source>a .dds file cannot say that its texels are stored mirrored</source>
        <extracomment>core/container</extracomment>
        <translation>.dds 文件无法表明其纹素是镜像存储的</translation>
    </message>
    <message>
        <source>it holds Basis Universal data, or another format that Vulkan lacks</source>
        <extracomment>core/container</extracomment>
        <translation>它含有 Basis Universal 数据，或 Vulkan 没有的其他格式</translation>
    </message>
    <message>
        <source>its format is VkFormat %1</source>
        <extracomment>core/container</extracomment>
        <translation>其格式为 VkFormat %1</translation>
    </message>
    <message>
        <source>level %1 cannot be decompressed</source>
        <extracomment>core/container</extracomment>
        <translation>层级 %1 无法解压</translation>
    </message>
    <message>
        <source>its HDR blocks are swizzled</source>
        <extracomment>core/container</extracomment>
        <translation>其 HDR 块带有通道映射</translation>
    </message>
    <message>
        <source>it is uncompressed, or in a format that none of Weft&apos;s codecs has, so it opens only as a source image</source>
        <extracomment>core/container</extracomment>
        <translation>它未经压缩，或其格式不属于 Weft 的任何编解码器，因此只能作为源图像打开</translation>
    </message>
    <message>
        <source>only a .ktx2 file can be supercompressed with Zstandard</source>
        <extracomment>core/container</extracomment>
        <translation>只有 .ktx2 文件可用 Zstandard 超压缩</translation>
    </message>
    <message>
        <source>there is no slice %1: the last is %2</source>
        <extracomment>core/container</extracomment>
        <translation>没有切片 %1：最后一个是 %2</translation>
    </message>
    <message>
        <source>the payload is damaged: slice %1 is not where it should be</source>
        <extracomment>core/container</extracomment>
        <translation>载荷已损坏：切片 %1 不在应在的位置</translation>
    </message>
    <message>
        <source>the payload is damaged: slice %1 has no valid range of brightness</source>
        <extracomment>core/container</extracomment>
        <translation>载荷已损坏：切片 %1 没有有效的亮度范围</translation>
    </message>
    <message>
        <source>an array has 1 to %1 layers, not %2</source>
        <extracomment>core/container</extracomment>
        <translation>数组应有 1 至 %1 层，而不是 %2</translation>
    </message>
    <message>
        <source>the faces of a cube must be square, not %1×%2</source>
        <extracomment>core/container</extracomment>
        <translation>立方体贴图的面必须是正方形，而不是 %1×%2</translation>
    </message>
    <message>
        <source>%1 slices do not make layers of %2 faces</source>
        <extracomment>core/container</extracomment>
        <translation>%1 个切片无法组成每层 %2 个面的层</translation>
    </message>
    <message>
        <source>slice %1 differs from the first in size, channels or format</source>
        <extracomment>core/container</extracomment>
        <translation>切片 %1 的大小、通道或格式与第一个切片不同</translation>
    </message>
    <message>
        <source>a texture cannot be transcoded to %1</source>
        <extracomment>core/container</extracomment>
        <translation>纹理无法转码为 %1</translation>
    </message>
    <message>
        <source>%1 does not hold high dynamic range; use bc6h</source>
        <extracomment>core/container</extracomment>
        <translation>%1 无法存储高动态范围；请使用 bc6h</translation>
    </message>
    <message>
        <source>%1 holds only high dynamic range; use bc7</source>
        <extracomment>core/container</extracomment>
        <translation>%1 只能存储高动态范围；请使用 bc7</translation>
    </message>
    <message>
        <source>the file is damaged: it says version %1, and its payload version %2</source>
        <extracomment>core/container</extracomment>
        <translation>文件已损坏：它声明为版本 %1，而其载荷为版本 %2</translation>
    </message>
    <message>
        <source>its alpha is zero everywhere, and the colour is kept all the same; --alpha ignore makes it opaque, and --kind data says that alpha is a channel of its own</source>
        <extracomment>core/image</extracomment>
        <translation>其 Alpha 处处为零，但颜色仍予保留；--alpha ignore 可使其不透明，--kind data 则表示 Alpha 是独立的通道</translation>
    </message>
    <message>
        <source>values that are negative, above 65504, infinite or NaN are clamped; there are %1</source>
        <extracomment>core/image</extracomment>
        <translation>负值、大于 65504 的值、无穷大和 NaN 已被钳制；共 %1 个</translation>
    </message>
    <message>
        <source>an HDR texture holds no alpha, so the alpha channel is left out</source>
        <extracomment>core/image</extracomment>
        <translation>HDR 纹理不含 Alpha，因此 Alpha 通道已略去</translation>
    </message>
    <message>
        <source>values outside 0 to 1 are clamped; the kind hdr keeps those above 1</source>
        <extracomment>core/image</extracomment>
        <translation>0 至 1 之外的值已被钳制；HDR 类型可保留大于 1 的值</translation>
    </message>
    <message>
        <source>some premultiplied texels (%1) have more colour than alpha, and were clamped</source>
        <extracomment>core/io</extracomment>
        <translation>部分预乘纹素（%1）的颜色大于 Alpha，已被钳制</translation>
    </message>
    <message>
        <source>only the channels %1 are read</source>
        <extracomment>core/io</extracomment>
        <translation>只读取了通道 %1</translation>
    </message>
    <message>
        <source>it is a deep image; flatten it</source>
        <extracomment>core/io</extracomment>
        <translation>它是深度图像（deep image）；请先将其展平</translation>
    </message>
    <message>
        <source>the data window is read, and the display window differs from it</source>
        <extracomment>core/io</extracomment>
        <translation>读取的是数据窗口，显示窗口与之不同</translation>
    </message>
    <message>
        <source>the primaries are not sRGB&apos;s and were not converted; stored values are kept</source>
        <extracomment>core/io</extracomment>
        <translation>其基色不是 sRGB 的基色，且未作转换；保留存储的值</translation>
    </message>
    <message>
        <source>not an image that Weft reads (PNG, JPEG, TGA, BMP, TIFF, WebP, PSD, OpenEXR, Radiance, PFM, DDS or KTX2)</source>
        <extracomment>core/io</extracomment>
        <translation>不是 Weft 可读取的图像（PNG、JPEG、TGA、BMP、TIFF、WebP、PSD、OpenEXR、Radiance、PFM、DDS 或 KTX2）</translation>
    </message>
    <message>
        <source>the JPEG file lacks its end marker, but every row is there</source>
        <extracomment>core/io</extracomment>
        <translation>JPEG 文件缺少结束标记，但各行齐全</translation>
    </message>
    <message>
        <source>its header does not give its size</source>
        <extracomment>core/io</extracomment>
        <translation>其文件头未给出大小</translation>
    </message>
    <message>
        <source>the file&apos;s scale of %1 was not applied; stored values are kept</source>
        <extracomment>core/io</extracomment>
        <translation>未应用文件的比例系数 %1；保留存储的值</translation>
    </message>
    <message>
        <source>it is in multichannel mode; convert it to RGB</source>
        <extracomment>core/io</extracomment>
        <translation>它处于多通道模式；请转换为 RGB</translation>
    </message>
    <message>
        <source>Lab was converted to sRGB</source>
        <extracomment>core/io</extracomment>
        <translation>Lab 已转换为 sRGB</translation>
    </message>
    <message>
        <source>saved selections and spot colours are not transparency, and are left out; to use one as alpha, make it a layer mask or save a TGA</source>
        <extracomment>core/io</extracomment>
        <translation>存储的选区和专色不是透明度，已略去；若要用作 Alpha，请将其设为图层蒙版或另存为 TGA</translation>
    </message>
    <message>
        <source>its exposure is not a positive number</source>
        <extracomment>core/io</extracomment>
        <translation>其曝光值不是正数</translation>
    </message>
    <message>
        <source>its format is neither RGBE nor XYZE</source>
        <extracomment>core/io</extracomment>
        <translation>其格式既不是 RGBE 也不是 XYZE</translation>
    </message>
    <message>
        <source>a row has the wrong length</source>
        <extracomment>core/io</extracomment>
        <translation>有一行的长度有误</translation>
    </message>
    <message>
        <source>its inks are not CMYK</source>
        <extracomment>core/io</extracomment>
        <translation>其油墨不是 CMYK</translation>
    </message>
    <message>
        <source>its colour model is number %1</source>
        <extracomment>core/io</extracomment>
        <translation>其颜色模型编号为 %1</translation>
    </message>
    <message>
        <source>signed samples are raised by half their range, so that 0 is mid-grey</source>
        <extracomment>core/io</extracomment>
        <translation>有符号样本已上移半个量程，使 0 对应中灰</translation>
    </message>
    <message>
        <source>only the top 16 bits of each sample are kept</source>
        <extracomment>core/io</extracomment>
        <translation>每个样本只保留最高 16 位</translation>
    </message>
    <message>
        <source>one of %1 extra channels is taken as alpha, and the rest are left out</source>
        <extracomment>core/io</extracomment>
        <translation>%1 个额外通道中有一个用作 Alpha，其余的已略去</translation>
    </message>
    <message>
        <source>its samples are complex numbers</source>
        <extracomment>core/io</extracomment>
        <translation>其样本是复数</translation>
    </message>
    <message>
        <source>its samples have %1 bits</source>
        <extracomment>core/io</extracomment>
        <translation>其样本有 %1 位</translation>
    </message>
    <message>
        <source>the packed images differ in size, and are scaled to the largest, %1×%2</source>
        <extracomment>core/pipeline</extracomment>
        <translation>打包的图像大小不一，已缩放至最大的 %1×%2</translation>
    </message>
    <message>
        <source>the image was turned upright, as its KTX orientation asks</source>
        <extracomment>core/pipeline</extracomment>
        <translation>已按其 KTX 方向将图像转正</translation>
    </message>
    <message>
        <source>the source is already compressed as %1, so its losses carry over</source>
        <extracomment>core/pipeline</extracomment>
        <translation>源文件已压缩为 %1，其损失会延续下来</translation>
    </message>
    <message>
        <source>a cube takes six images, or one cross, strip or panorama, and not %1</source>
        <extracomment>core/pipeline</extracomment>
        <translation>立方体贴图需要六幅图像，或一幅十字图、条带图或全景图，而不是 %1 幅</translation>
    </message>
    <message>
        <source>a cube or an array cannot fill a packed channel</source>
        <extracomment>core/pipeline</extracomment>
        <translation>立方体贴图或数组不能用来填充打包的通道</translation>
    </message>
    <message>
        <source>light has no upper end, so an HDR channel cannot be inverted</source>
        <extracomment>core/pipeline</extracomment>
        <translation>光没有上限，因此 HDR 通道无法反相</translation>
    </message>
    <message>
        <source>its green looks like OpenGL&apos;s convention, and %1 expects DirectX&apos;s; flipping green (--flip-green) turns one into the other</source>
        <extracomment>core/pipeline</extracomment>
        <translation>其绿色通道像是 OpenGL 的约定，而 %1 需要 DirectX 的约定；翻转绿色（--flip-green）可在两者间转换</translation>
    </message>
    <message>
        <source>its green looks like DirectX&apos;s convention, and OpenGL and glTF expect the other; flipping green (--flip-green) turns one into the other</source>
        <extracomment>core/pipeline</extracomment>
        <translation>其绿色通道像是 DirectX 的约定，而 OpenGL 和 glTF 需要另一种；翻转绿色（--flip-green）可在两者间转换</translation>
    </message>
    <message>
        <source>%1 imports bc7 upside down; --flip-y makes up for that</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 导入 bc7 时会上下颠倒；--flip-y 可抵消这一点</translation>
    </message>
    <message>
        <source>a cube takes six square images, or one cross (4:3 or 3:4), strip (6:1 or 1:6) or panorama (2:1), and this is %1×%2</source>
        <extracomment>core/pipeline</extracomment>
        <translation>立方体贴图需要六幅正方形图像，或一幅十字图（4:3 或 3:4）、条带图（6:1 或 1:6）或全景图（2:1），而此图为 %1×%2</translation>
    </message>
    <message>
        <source>it is %1×%2 and the first image is %3×%4, but faces and layers must have one size</source>
        <extracomment>core/pipeline</extracomment>
        <translation>它是 %1×%2，而第一幅图像是 %3×%4，但各面和各层的大小必须一致</translation>
    </message>
    <message>
        <source>cubes and single images cannot be layers of one array</source>
        <extracomment>core/pipeline</extracomment>
        <translation>立方体贴图和单幅图像不能作为同一数组的层</translation>
    </message>
    <message>
        <source>all faces and layers together may have at most %1×%1 texels; see --max-size</source>
        <extracomment>core/pipeline</extracomment>
        <translation>所有面和层合计最多可有 %1×%1 个纹素；参见 --max-size</translation>
    </message>
    <message>
        <source>%1 reads a normal&apos;s Y from green, so the setting normals must be rgb</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 从绿色通道读取法线的 Y，因此设置 normals 必须为 rgb</translation>
    </message>
    <message>
        <source>%1 loads no cube map from a .%2 file; encode the faces one by one, or write another type of file</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 无法从 .%2 文件加载立方体贴图；请逐面编码，或写入其他类型的文件</translation>
    </message>
    <message>
        <source>%1 loads no array from a .%2 file; encode the layers one by one, or write another type of file</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 无法从 .%2 文件加载数组；请逐层编码，或写入其他类型的文件</translation>
    </message>
    <message>
        <source>%1 is sure to load only %2 texels a side, and this has %3; --max-size %2 would load</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 只保证能加载每边 %2 个纹素，而此纹理为 %3；使用 --max-size %2 即可加载</translation>
    </message>
    <message>
        <source>%1 needs each side of a BC texture to be a multiple of 4, and this is %2×%3; --max-size %4 would load</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 要求 BC 纹理的每边都是 4 的倍数，而此纹理为 %2×%3；使用 --max-size %4 即可加载</translation>
    </message>
    <message>
        <source>%1 needs each side of a BC texture to be a multiple of 4, and this is %2×%3; an image of at least 4×4 would load</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 要求 BC 纹理的每边都是 4 的倍数，而此纹理为 %2×%3；至少 4×4 的图像才可加载</translation>
    </message>
    <message>
        <source>%1 loads RGB and RGBA in etc2 only as sRGB colour; data would load in astc or bc7</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 只把 etc2 的 RGB 和 RGBA 当作 sRGB 颜色加载；数据可用 astc 或 bc7 加载</translation>
    </message>
    <message>
        <source>an engine would misread this texture in %1, which is therefore taken only by name</source>
        <extracomment>core/pipeline</extracomment>
        <translation>引擎会误读 %1 格式的此纹理，因此只有点名指定时才使用该格式</translation>
    </message>
    <message>
        <source>astc in blocks of %1 does not load on %2; these do: %3</source>
        <extracomment>core/pipeline</extracomment>
        <translation>块大小为 %1 的 astc 无法在 %2 上加载；可加载的有：%3</translation>
    </message>
    <message>
        <source>no .%1 file that loads on %2 holds this texture of the kind %3; a .%4 file does</source>
        <extracomment>core/pipeline</extracomment>
        <translation>能在 %2 上加载的 .%1 文件都无法存储此 %3 类型的纹理；.%4 文件可以</translation>
    </message>
    <message>
        <source>channels cannot be packed into a cube or an array; pack each image first</source>
        <extracomment>core/pipeline</extracomment>
        <translation>无法把通道打包进立方体贴图或数组；请先分别打包各图像</translation>
    </message>
    <message>
        <source>a packed channel must be 0, 1, or a channel of one of the sources</source>
        <extracomment>core/pipeline</extracomment>
        <translation>打包的通道必须是 0、1 或某个源的通道</translation>
    </message>
    <message>
        <source>every source of a packed texture must fill a channel</source>
        <extracomment>core/pipeline</extracomment>
        <translation>打包纹理的每个源都必须填充一个通道</translation>
    </message>
    <message>
        <source>a limit on size must be at least 1, not %1</source>
        <extracomment>core/pipeline</extracomment>
        <translation>大小上限必须至少为 1，而不是 %1</translation>
    </message>
    <message>
        <source>%1 images make one texture only as a cube or an array</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 幅图像只能作为立方体贴图或数组组成一个纹理</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a choice of r, g, b and a, such as gb</source>
        <extracomment>core/pipeline</extracomment>
        <translation>“%1”不是 r、g、b、a 的组合（如 gb）</translation>
    </message>
    <message>
        <source>the quality %1 cannot be met: %2 does not keep clear, opaque and flat areas exactly</source>
        <extracomment>core/pipeline</extracomment>
        <translation>无法达到质量 %1：%2 不能精确保留透明、不透明和纯色区域</translation>
    </message>
    <message>
        <source>the quality %1 cannot be met: it allows a visible distance of %2, and the least is %3, with %4</source>
        <extracomment>core/pipeline</extracomment>
        <translation>无法达到质量 %1：它允许的可见距离为 %2，而最小为 %3（使用 %4）</translation>
    </message>
    <message>
        <source>%1 dB cannot be met: the most is about %2 dB, with %3</source>
        <extracomment>core/pipeline</extracomment>
        <translation>无法达到 %1 dB：最高约为 %2 dB（使用 %3）</translation>
    </message>
    <message>
        <source>clear, opaque and flat areas cannot be kept exactly, and this is the nearest</source>
        <extracomment>core/pipeline</extracomment>
        <translation>无法精确保留透明、不透明和纯色区域，这是最接近的结果</translation>
    </message>
    <message>
        <source>%1 dB with the quality %2 is out of reach, and this is the nearest: %3 dB with the quality %4</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 dB 且质量为 %2 无法达到，这是最接近的结果：%3 dB，质量为 %4</translation>
    </message>
    <message>
        <source>no one file loads on all of %1; encode for each by itself</source>
        <extracomment>core/pipeline</extracomment>
        <translation>没有一种文件能在 %1 上都加载；请分别编码</translation>
    </message>
    <message>
        <source>no compressed .%1 file loads on %2; a .weft file does, with the shader that &apos;weft export&apos; writes</source>
        <extracomment>core/pipeline</extracomment>
        <translation>没有压缩的 .%1 文件能在 %2 上加载；.weft 文件配合“weft export”写出的着色器则可以</translation>
    </message>
    <message>
        <source>a .%1 file does not load on %2; a .%3 file does</source>
        <extracomment>core/pipeline</extracomment>
        <translation>.%1 文件无法在 %2 上加载；.%3 文件可以</translation>
    </message>
    <message>
        <source>zstd supercompresses only a .ktx2 file</source>
        <extracomment>core/pipeline</extracomment>
        <translation>zstd 只能对 .ktx2 文件进行超压缩</translation>
    </message>
    <message>
        <source>%1 in a .%2 file does not load on %3; these do: %4</source>
        <extracomment>core/pipeline</extracomment>
        <translation>.%2 文件中的 %1 无法在 %3 上加载；可加载的有：%4</translation>
    </message>
    <message>
        <source>no one type of file holds all of these codecs</source>
        <extracomment>core/pipeline</extracomment>
        <translation>没有一种文件能存储所有这些编解码器</translation>
    </message>
    <message>
        <source>it holds %1 blocks already; only a .weft file can be transcoded</source>
        <extracomment>core/pipeline</extracomment>
        <translation>它已含有 %1 块；只有 .weft 文件可以转码</translation>
    </message>
    <message>
        <source>%1 keeps only the red channel of this texture</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 只保留此纹理的红色通道</translation>
    </message>
    <message>
        <source>%1 keeps only the red and green channels of this texture</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 只保留此纹理的红色和绿色通道</translation>
    </message>
    <message>
        <source>%1 drops this texture&apos;s alpha; bc3 and bc7 keep it</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 会丢弃此纹理的 Alpha；bc3 和 bc7 可以保留</translation>
    </message>
    <message>
        <source>%1 keeps grey in red and alpha in green</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 把灰度存于红色，Alpha 存于绿色</translation>
    </message>
    <message>
        <source>%1 has no sRGB variant, so the shader must convert this texture&apos;s colours</source>
        <extracomment>core/pipeline</extracomment>
        <translation>%1 没有 sRGB 变体，因此着色器必须转换此纹理的颜色</translation>
    </message>
    <message>
        <source>transcoding rounds 16-bit data to 8 bits</source>
        <extracomment>core/pipeline</extracomment>
        <translation>转码会把 16 位数据舍入为 8 位</translation>
    </message>
    <message>
        <source>the graphics driver cannot draw to the textures that transcoding needs</source>
        <extracomment>gpu</extracomment>
        <translation>显卡驱动程序无法绘制到转码所需的纹理</translation>
    </message>
    <message>
        <source>the graphics driver failed</source>
        <extracomment>gpu/view</extracomment>
        <translation>显卡驱动程序出错</translation>
    </message>
    <message>
        <source>Where the memory goes: black for a cell that costs nothing, then blue, red and yellow, up to white for 4 bits a texel or more.</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>显存的去向：黑色表示不占空间的单元，其后依次为蓝、红、黄，白色表示每纹素 4 位或以上。</translation>
    </message>
    <message>
        <source>0 bpp</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>0 bpp</translation>
    </message>
    <message>
        <source>4 bpp or more</source>
        <extracomment>core/codecs/dct</extracomment>
        <translation>4 bpp 或以上</translation>
    </message>
    <message>
        <source>A whole block</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>整个块</translation>
    </message>
    <message>
        <source>1 texel</source>
        <extracomment>core/codecs/runs</extracomment>
        <translation>1 个纹素</translation>
    </message>
    <message>
        <source>WEFT_texture holds only .weft files, so leave %1 out: the loader turns them into a hardware format</source>
        <extracomment>app/gltf</extracomment>
        <translation>WEFT_texture 只能包含 .weft 文件，请不要指定 %1：加载器会把它们转为硬件格式</translation>
    </message>
    <message>
        <source>this build has no libastcenc, so it cannot encode or decode astc; name another codec</source>
        <extracomment>core/codecs/hardware</extracomment>
        <translation>此构建不含 libastcenc，无法编码或解码 astc；请指定其他编解码器</translation>
    </message>
    <message>
        <source>it is truncated within an attribute</source>
        <extracomment>core/io</extracomment>
        <translation>文件在某个属性中被截断</translation>
    </message>
</context>
<context>
    <name>weft::studio</name>
    <message>
        <source>Looks</source>
        <translation>观感</translation>
    </message>
    <message>
        <source>Looks makes the worst visible error as small as it can be. PSNR does that for the mean error, wherever it lies.</source>
        <translation>“观感”使最大的可见误差尽可能小。PSNR 则针对平均误差，不论其位于何处。</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>浏览…</translation>
    </message>
</context>
<context>
    <name>weft::studio::Actions</name>
    <message>
        <source>&amp;New Project</source>
        <translation>新建项目(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>Open Sa&amp;mple</source>
        <translation>打开示例(&amp;M)</translation>
    </message>
    <message>
        <source>Add &amp;Textures…</source>
        <translation>添加纹理(&amp;T)…</translation>
    </message>
    <message>
        <source>Add &amp;Folder…</source>
        <translation>添加文件夹(&amp;F)…</translation>
    </message>
    <message>
        <source>&amp;Save Project</source>
        <translation>保存项目(&amp;S)</translation>
    </message>
    <message>
        <source>Save Project &amp;As…</source>
        <translation>项目另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>导出(&amp;E)…</translation>
    </message>
    <message>
        <source>&amp;Batch Export…</source>
        <translation>批量导出(&amp;B)…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>撤销(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>重做(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Copy as Command Line</source>
        <translation>复制为命令行(&amp;C)</translation>
    </message>
    <message>
        <source>Select &amp;All Textures</source>
        <translation>选择全部纹理(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Filter Textures</source>
        <translation>筛选纹理(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Next Texture</source>
        <translation>下一个纹理(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Previous Texture</source>
        <translation>上一个纹理(&amp;P)</translation>
    </message>
    <message>
        <source>Re&amp;link…</source>
        <translation>重新链接(&amp;L)…</translation>
    </message>
    <message>
        <source>Re&amp;move from Project</source>
        <translation>从项目中移除(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Pin for Comparison</source>
        <translation>固定以供比较(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Reset Layout</source>
        <translation>重置布局(&amp;R)</translation>
    </message>
    <message>
        <source>Keep this result on side A while you try other settings</source>
        <translation>在尝试其他设置时，把此结果保留在 A 侧</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>Clear List</source>
        <translation>清空列表</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>主题(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>深色(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>浅色(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>语言(&amp;L)</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>About Weft</source>
        <translation>关于 Weft</translation>
    </message>
    <message>
        <source>A studio for textures that stay compressed in video memory.</source>
        <translation>一个纹理工作室，让纹理在显存中始终保持压缩。</translation>
    </message>
    <message>
        <source>The translations are model-written.</source>
        <translation>各语言的译文由模型撰写。</translation>
    </message>
    <message>
        <source>Drop textures or a folder on the window. Each is compressed at once.</source>
        <translation>把纹理或文件夹拖放到窗口上，每个纹理都会立即被压缩。</translation>
    </message>
    <message>
        <source>Export one texture for your engine, or all of them with Batch Export.</source>
        <translation>为您的引擎导出单个纹理，或用“批量导出”导出全部。</translation>
    </message>
    <message>
        <source>Getting Started</source>
        <translation>入门</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Window</source>
        <translation>窗口(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Getting Started</source>
        <translation>入门(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;About Weft</source>
        <translation>关于 Weft(&amp;A)</translation>
    </message>
    <message>
        <source>About &amp;Qt</source>
        <translation>关于 Qt(&amp;Q)</translation>
    </message>
    <message>
        <source>Compare with &amp;BC and ASTC</source>
        <translation>与 BC 和 ASTC 比较(&amp;B)</translation>
    </message>
    <message>
        <source>BC/ASTC</source>
        <translation>BC/ASTC</translation>
    </message>
    <message>
        <source>Put the best hardware format of no more than this size on side A</source>
        <translation>将不超过此大小的最佳硬件格式放到 A 侧</translation>
    </message>
    <message>
        <source>Compress &amp;glTF Model…</source>
        <translation>压缩 glTF 模型(&amp;G)…</translation>
    </message>
    <message>
        <source>Clear &amp;Kept Results</source>
        <translation>清除保留的结果(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Worst Texture</source>
        <translation>最差的纹理(&amp;W)</translation>
    </message>
    <message>
        <source>Loc&amp;k Against the Budget</source>
        <translation>锁定，不受预算影响(&amp;K)</translation>
    </message>
    <message>
        <source>Raise Priority</source>
        <translation>提高优先级</translation>
    </message>
    <message>
        <source>Lower Priority</source>
        <translation>降低优先级</translation>
    </message>
    <message>
        <source>Pack C&amp;hannels…</source>
        <translation>打包通道(&amp;H)…</translation>
    </message>
    <message>
        <source>Make Cu&amp;be Map</source>
        <translation>生成立方体贴图(&amp;B)</translation>
    </message>
    <message>
        <source>Make Arra&amp;y</source>
        <translation>生成数组(&amp;Y)</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>项目</translation>
    </message>
    <message>
        <source>Texture</source>
        <translation>纹理</translation>
    </message>
    <message>
        <source>Choose a quality under Settings. The table there shows what each codec gives.</source>
        <translation>在“设置”中选择质量。那里的表格会显示各编解码器的结果。</translation>
    </message>
    <message>
        <source>Press V to see where it hurts, and W to go to the worst places. The View menu lists the keys.</source>
        <translation>按 V 查看何处受损，按 W 跳到最差位置。“视图”菜单列出了各按键。</translation>
    </message>
    <message>
        <source>For many textures, turn to the project with F2: edit them together, or set a budget.</source>
        <translation>纹理较多时，按 F2 转到项目：可一起编辑，或设定预算。</translation>
    </message>
</context>
<context>
    <name>weft::studio::BatchDialog</name>
    <message>
        <source>Also export textures that have not changed</source>
        <translation>同时导出未更改的纹理</translation>
    </message>
    <message>
        <source>Batch Export</source>
        <translation>批量导出</translation>
    </message>
    <message>
        <source>Copy as Command Line</source>
        <translation>复制为命令行</translation>
    </message>
    <message>
        <source>Open Report</source>
        <translation>打开报告</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>Save the project first: the command reads the project&apos;s file.</source>
        <translation>请先保存项目：该命令会读取项目文件。</translation>
    </message>
    <message>
        <source>The command is on the clipboard.</source>
        <translation>命令已复制到剪贴板。</translation>
    </message>
    <message>
        <source>Textures to export: %1. Sub-folders are mirrored, and a report is written beside the files.</source>
        <translation>要导出的纹理：%1 个。子文件夹结构会被保留，报告将写在这些文件旁边。</translation>
    </message>
    <message>
        <source>Output folder</source>
        <translation>输出文件夹</translation>
    </message>
    <message>
        <source>Texture</source>
        <translation>纹理</translation>
    </message>
    <message>
        <source>Codec</source>
        <translation>编解码器</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>质量</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Sharing the budget…</source>
        <translation>正在分配预算…</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>正在导出…</translation>
    </message>
    <message>
        <source>Stopped. The finished files are whole, and will be skipped next time.</source>
        <translation>已停止。已完成的文件是完整的，下次将被跳过。</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation>未更改</translation>
    </message>
    <message>
        <source>Exporting… %1 of %2</source>
        <translation>正在导出… %1 / %2</translation>
    </message>
    <message>
        <source>Written: %1. Unchanged: %2. Failed: %3. Video memory: %4.</source>
        <translation>已写入：%1。未更改：%2。失败：%3。显存：%4。</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Stopping…</source>
        <translation>正在停止…</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>显存</translation>
    </message>
    <message>
        <source>Batch Export: %1</source>
        <translation>批量导出：%1</translation>
    </message>
    <message>
        <source>Encoded and written</source>
        <translation>已编码并写入</translation>
    </message>
    <message>
        <source>Written from a kept result</source>
        <translation>已用保留的结果写入</translation>
    </message>
    <message>
        <source>%1, below its aim</source>
        <translation>%1，未达预期</translation>
    </message>
    <message>
        <source>Below their aim: %1.</source>
        <translation>未达预期：%1。</translation>
    </message>
    <message>
        <source>Stopped. Nothing was written.</source>
        <translation>已停止。未写入任何文件。</translation>
    </message>
</context>
<context>
    <name>weft::studio::BudgetBar</name>
    <message>
        <source>Add a profile, such as one for the web</source>
        <translation>添加配置，例如用于网页的配置</translation>
    </message>
    <message>
        <source>Edit this profile</source>
        <translation>编辑此配置</translation>
    </message>
    <message>
        <source>Remove this profile</source>
        <translation>移除此配置</translation>
    </message>
    <message>
        <source>Budget</source>
        <translation>预算</translation>
    </message>
    <message>
        <source>Allow lower resolution</source>
        <translation>允许降低分辨率</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>配置</translation>
    </message>
    <message>
        <source>Each profile builds the same textures with its own platforms, budget and overrides.</source>
        <translation>每个配置都用各自的平台、预算和覆盖项构建同一批纹理。</translation>
    </message>
    <message>
        <source>Shares this much video memory among all the textures, so that the worst of them is as good as it can be. It replaces the targets of those that are not locked.</source>
        <translation>在所有纹理之间分配这么多显存，使其中最差的尽可能好。它会取代未锁定纹理的目标。</translation>
    </message>
    <message>
        <source>Spend on</source>
        <translation>优化方向</translation>
    </message>
    <message>
        <source>Lets the budget scale a texture down where that looks better than starving it.</source>
        <translation>当缩小纹理比过度压缩更好看时，允许预算将其缩小。</translation>
    </message>
    <message>
        <source>Base settings</source>
        <translation>基础设置</translation>
    </message>
</context>
<context>
    <name>weft::studio::Canvas</name>
    <message>
        <source>Texture view</source>
        <translation>纹理视图</translation>
    </message>
    <message>
        <source>The arrow keys move the view, and with Shift the split. Enter pins the texel at the centre, the arrow keys then move the pin, and Escape frees it.</source>
        <translation>方向键移动视图，按住 Shift 则移动分割线。Enter 固定中心的纹素，此后方向键移动固定点，Escape 解除固定。</translation>
    </message>
</context>
<context>
    <name>weft::studio::Captions</name>
    <message>
        <source>Showing mip level %1</source>
        <translation>正在显示 Mip 层级 %1</translation>
    </message>
    <message>
        <source>Frame time: A %1 ms, B %2 ms</source>
        <translation>帧时间：A %1 ms，B %2 ms</translation>
    </message>
    <message>
        <source>Frame time: %1 ms</source>
        <translation>帧时间：%1 ms</translation>
    </message>
    <message>
        <source>Side A</source>
        <translation>A 侧</translation>
    </message>
    <message>
        <source>Side B</source>
        <translation>B 侧</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>增益</translation>
    </message>
    <message>
        <source>A higher gain shows smaller differences</source>
        <translation>增益越高，可显示的差异越小</translation>
    </message>
    <message>
        <source>Heat map legend</source>
        <translation>热图图例</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>曝光</translation>
    </message>
    <message>
        <source>In stops. At 0, the middle brightness of an HDR texture is middle grey.</source>
        <translation>以挡为单位。为 0 时，HDR 纹理的中间亮度显示为中灰。</translation>
    </message>
    <message>
        <source>Soft highlights</source>
        <translation>柔化高光</translation>
    </message>
    <message>
        <source>Tone mapping: bright values approach white, and are not clipped.</source>
        <translation>色调映射：明亮的值逐渐趋近白色，而不会被截断。</translation>
    </message>
    <message>
        <source>Brush size</source>
        <translation>画笔大小</translation>
    </message>
    <message>
        <source>Clear the importance of this texture</source>
        <translation>清除此纹理的重要性</translation>
    </message>
    <message>
        <source>Importance</source>
        <translation>重要性</translation>
    </message>
    <message>
        <source>More</source>
        <translation>提高</translation>
    </message>
    <message>
        <source>Allows a quarter of the visible error.</source>
        <translation>允许的可见误差降为四分之一。</translation>
    </message>
    <message>
        <source>Less</source>
        <translation>降低</translation>
    </message>
    <message>
        <source>Allows four times the visible error.</source>
        <translation>允许四倍的可见误差。</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>擦除</translation>
    </message>
    <message>
        <source>Goes back to the texture&apos;s quality.</source>
        <translation>恢复为纹理本身的质量。</translation>
    </message>
    <message>
        <source>Visible error 0</source>
        <translation>可见误差 0</translation>
    </message>
    <message>
        <source>%1 or more</source>
        <translation>%1 或以上</translation>
    </message>
    <message>
        <source>How far B looks from the original. Below 1, nobody sees it. The mark is at this texture&apos;s aim, %1.</source>
        <translation>B 看起来与原图相差多少。低于 1 时无人能察觉。标记位于此纹理的预期值 %1。</translation>
    </message>
    <message>
        <source>%1 stops or more</source>
        <translation>%1 挡或以上</translation>
    </message>
    <message>
        <source>The largest ratio between A and B in any channel on show</source>
        <translation>所显示的任一通道中 A 与 B 的最大比值</translation>
    </message>
    <message>
        <source>The largest difference between A and B in any channel on show, out of 255</source>
        <translation>所显示的任一通道中 A 与 B 的最大差值（满值 255）</translation>
    </message>
    <message>
        <source>Flip to B (X)</source>
        <translation>切换到 B (X)</translation>
    </message>
    <message>
        <source>Flip to A (X)</source>
        <translation>切换到 A (X)</translation>
    </message>
</context>
<context>
    <name>weft::studio::ChartView</name>
    <message>
        <source>Chart</source>
        <translation>图表</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>系列</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>对数</translation>
    </message>
    <message>
        <source>Logarithmic scale</source>
        <translation>对数刻度</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Save the plot as PNG, PDF or CSV</source>
        <translation>将图表保存为 PNG、PDF 或 CSV</translation>
    </message>
</context>
<context>
    <name>weft::studio::CodecSettings</name>
    <message>
        <source>Reset to defaults</source>
        <translation>恢复默认值</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>高级</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>更改%1</translation>
    </message>
    <message>
        <source>Reset Settings</source>
        <translation>重置设置</translation>
    </message>
</context>
<context>
    <name>weft::studio::CodecTable</name>
    <message>
        <source>Codec</source>
        <translation>编解码器</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>大小</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>开销</translation>
    </message>
    <message>
        <source>Video memory, with all mip levels.</source>
        <translation>显存占用，含所有 Mip 层级。</translation>
    </message>
    <message>
        <source>Shader cost: reads of video memory for one filtered sample. A plain texture costs 1.</source>
        <translation>着色器开销：一次滤波采样读取显存的次数。普通纹理为 1。</translation>
    </message>
    <message>
        <source>auto: %1</source>
        <translation>auto：%1</translation>
    </message>
    <message>
        <source>auto</source>
        <translation>auto</translation>
    </message>
    <message>
        <source>Tries every codec below and keeps the best for the target.</source>
        <translation>尝试下列每种编解码器，并保留最符合目标的一种。</translation>
    </message>
    <message>
        <source>Choose Codec</source>
        <translation>选择编解码器</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>误差</translation>
    </message>
    <message>
        <source>The worst visible error: lower is closer to the original.</source>
        <translation>最大的可见误差：越低越接近原图。</translation>
    </message>
    <message>
        <source>In decibels: higher is closer to the original.</source>
        <translation>以分贝计：越高越接近原图。</translation>
    </message>
</context>
<context>
    <name>weft::studio::CurvePlot</name>
    <message>
        <source>For comparison only</source>
        <translation>仅供比较</translation>
    </message>
    <message>
        <source>Click or press Enter to use it</source>
        <translation>单击或按 Enter 即可使用</translation>
    </message>
    <message>
        <source>Rate-distortion plot</source>
        <translation>率失真图</translation>
    </message>
    <message>
        <source>Bits per texel</source>
        <translation>每纹素位数</translation>
    </message>
    <message>
        <source>Visible error</source>
        <translation>可见误差</translation>
    </message>
    <message>
        <source>PSNR (dB)</source>
        <translation>PSNR (dB)</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>当前</translation>
    </message>
</context>
<context>
    <name>weft::studio::CurvesPanel</name>
    <message>
        <source>The curves of so large a texture take minutes.</source>
        <translation>这么大的纹理，绘制曲线需要几分钟。</translation>
    </message>
    <message>
        <source>Trace Curves</source>
        <translation>绘制曲线</translation>
    </message>
    <message>
        <source>Choose Point on Curve</source>
        <translation>选择曲线上的点</translation>
    </message>
</context>
<context>
    <name>weft::studio::Document</name>
    <message>
        <source>Add Textures</source>
        <translation>添加纹理</translation>
    </message>
    <message>
        <source>Remove Textures</source>
        <translation>移除纹理</translation>
    </message>
    <message>
        <source>Change Budget</source>
        <translation>更改预算</translation>
    </message>
    <message>
        <source>Relink</source>
        <translation>重新链接</translation>
    </message>
    <message>
        <source>Follow the Profile</source>
        <translation>跟随配置</translation>
    </message>
    <message>
        <source>Add Profile</source>
        <translation>添加配置</translation>
    </message>
    <message>
        <source>Edit Profile</source>
        <translation>编辑配置</translation>
    </message>
    <message>
        <source>Remove Profile</source>
        <translation>移除配置</translation>
    </message>
</context>
<context>
    <name>weft::studio::ExportDialog</name>
    <message>
        <source>Older DDS header, which cannot say sRGB</source>
        <translation>旧版 DDS 文件头（无法标明 sRGB）</translation>
    </message>
    <message>
        <source>Export %1</source>
        <translation>导出 %1</translation>
    </message>
    <message>
        <source>Compressed texture (.%1)</source>
        <translation>压缩纹理 (.%1)</translation>
    </message>
    <message>
        <source>One file with the bytes that go to video memory.</source>
        <translation>单个文件，内含要载入显存的字节。</translation>
    </message>
    <message>
        <source>Decoded image (.png)</source>
        <translation>解码后的图像 (.png)</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>浏览…</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>文件夹</translation>
    </message>
    <message>
        <source>File</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>A file of this name exists, and will be replaced.</source>
        <translation>已存在同名文件，它将被替换。</translation>
    </message>
    <message>
        <source>%1, %2 of video memory</source>
        <translation>%1，占用显存 %2</translation>
    </message>
    <message>
        <source>Waiting for the final encode…</source>
        <translation>正在等待最终编码…</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>替换</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>正在导出…</translation>
    </message>
    <message>
        <source>Decoded image (.exr)</source>
        <translation>解码后的图像 (.exr)</translation>
    </message>
    <message>
        <source>The picture after compression, to look at. Of a cube or an array, it is the first.</source>
        <translation>压缩后的图像，供查看。对于立方体贴图或数组，为其中的第一幅。</translation>
    </message>
</context>
<context>
    <name>weft::studio::FileCommands</name>
    <message>
        <source>Images</source>
        <translation>图像</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>所有文件</translation>
    </message>
    <message>
        <source>Unsaved work is not safe from a crash: %1</source>
        <translation>未保存的工作在崩溃时可能丢失：%1</translation>
    </message>
    <message>
        <source>%1: not opened, because only one such file can be open at a time</source>
        <translation>%1：未打开，因为同一时间只能打开一个此类文件</translation>
    </message>
    <message>
        <source>Opening the project…</source>
        <translation>正在打开项目…</translation>
    </message>
    <message>
        <source>All that Weft opens</source>
        <translation>Weft 可打开的所有文件</translation>
    </message>
    <message>
        <source>Projects</source>
        <translation>项目</translation>
    </message>
    <message>
        <source>Compressed textures</source>
        <translation>压缩纹理</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>Add Textures</source>
        <translation>添加纹理</translation>
    </message>
    <message>
        <source>Add Folder</source>
        <translation>添加文件夹</translation>
    </message>
    <message>
        <source>Relink %1</source>
        <translation>重新链接 %1</translation>
    </message>
    <message>
        <source>Looking for other missing images…</source>
        <translation>正在查找其他缺失的图像…</translation>
    </message>
    <message>
        <source>Save Project</source>
        <translation>保存项目</translation>
    </message>
    <message>
        <source>textures</source>
        <translation>纹理</translation>
    </message>
    <message>
        <source>%1: not saved, because the file exists; choose it by its full name to replace it</source>
        <translation>%1：未保存，因为该文件已存在；如需替换，请用完整名称选择它</translation>
    </message>
    <message>
        <source>Saving the project…</source>
        <translation>正在保存项目…</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>已保存 %1</translation>
    </message>
    <message>
        <source>Unsaved Changes</source>
        <translation>未保存的更改</translation>
    </message>
    <message>
        <source>The project has changes that are not saved. Save them?</source>
        <translation>项目有未保存的更改。是否保存？</translation>
    </message>
    <message>
        <source>Restore Unsaved Work</source>
        <translation>恢复未保存的工作</translation>
    </message>
    <message>
        <source>Weft closed last time before your changes were saved. Restore them?</source>
        <translation>上次 Weft 在保存更改之前就关闭了。是否恢复这些更改？</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>放弃</translation>
    </message>
    <message>
        <source>Ask Next Time</source>
        <translation>下次再问</translation>
    </message>
    <message>
        <source>Files relinked: %1</source>
        <translation>已重新链接的文件：%1</translation>
    </message>
    <message>
        <source>Compress glTF Model</source>
        <translation>压缩 glTF 模型</translation>
    </message>
    <message>
        <source>Clearing the kept results…</source>
        <translation>正在清除保留的结果…</translation>
    </message>
    <message>
        <source>Cleared %1 of kept results.</source>
        <translation>已清除 %1 保留的结果。</translation>
    </message>
</context>
<context>
    <name>weft::studio::Importer</name>
    <message>
        <source>%1: the folder holds no images</source>
        <translation>%1：文件夹中没有图像</translation>
    </message>
    <message>
        <source>Not added: %1</source>
        <translation>未添加：%1</translation>
    </message>
    <message>
        <source>Kinds were guessed from names and content. %1.</source>
        <translation>已根据名称和内容推测类型。%1。</translation>
    </message>
</context>
<context>
    <name>weft::studio::MainWindow</name>
    <message>
        <source>A studio for textures that stay compressed in video memory.</source>
        <translation>一个纹理工作室，让纹理在显存中始终保持压缩。</translation>
    </message>
    <message>
        <source>Opens Weft&apos;s sample texture.</source>
        <translation>打开 Weft 的示例纹理。</translation>
    </message>
    <message>
        <source>there is no display; the weft command works without one</source>
        <translation>没有可用的显示器；weft 命令无需显示器即可运行</translation>
    </message>
    <message>
        <source>grey</source>
        <translation>灰度</translation>
    </message>
    <message>
        <source>grey and alpha</source>
        <translation>灰度和 Alpha</translation>
    </message>
    <message>
        <source>normal map</source>
        <translation>法线贴图</translation>
    </message>
    <message>
        <source>16-bit grey</source>
        <translation>16 位灰度</translation>
    </message>
    <message>
        <source>no mips</source>
        <translation>无 Mip</translation>
    </message>
    <message>
        <source>%1 levels</source>
        <translation>%1 个层级</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
    <message>
        <source>Adding textures…</source>
        <translation>正在添加纹理…</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>正在读取…</translation>
    </message>
    <message>
        <source>Compressing…</source>
        <translation>正在压缩…</translation>
    </message>
    <message>
        <source>Trying the other codecs…</source>
        <translation>正在尝试其他编解码器…</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>已导出 %1</translation>
    </message>
    <message>
        <source>Images, folders, a glTF model, a compressed texture or a project.</source>
        <translation>图像、文件夹、glTF 模型、压缩纹理或项目。</translation>
    </message>
</context>
<context>
    <name>weft::studio::ModelDialog</name>
    <message>
        <source>Budget</source>
        <translation>预算</translation>
    </message>
    <message>
        <source>Keep the original images too, for loaders without Weft&apos;s plugin</source>
        <translation>同时保留原图像，供没有 Weft 插件的加载器使用</translation>
    </message>
    <message>
        <source>Texture</source>
        <translation>纹理</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Codec</source>
        <translation>编解码器</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>质量</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>显存</translation>
    </message>
    <message>
        <source>Compress %1</source>
        <translation>压缩 %1</translation>
    </message>
    <message>
        <source>Everything but the textures stays as it is. Their kinds come from how the materials use them.</source>
        <translation>除纹理外，其余内容保持不变。纹理的类型取决于材质如何使用它们。</translation>
    </message>
    <message>
        <source>Default: %1, and at least %2</source>
        <translation>默认：%1，且至少 %2</translation>
    </message>
    <message>
        <source>Output model</source>
        <translation>输出模型</translation>
    </message>
    <message>
        <source>Compressing…</source>
        <translation>正在压缩…</translation>
    </message>
    <message>
        <source>Stopped. Nothing was written.</source>
        <translation>已停止。未写入任何内容。</translation>
    </message>
    <message>
        <source>Download: from %1 to %2. Video memory: from %3 to %4.</source>
        <translation>下载量：从 %1 变为 %2。显存：从 %3 变为 %4。</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>替换</translation>
    </message>
    <message>
        <source>Compress</source>
        <translation>压缩</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
</context>
<context>
    <name>weft::studio::NoticeBar</name>
    <message>
        <source>Dismiss</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>…and %1 more</source>
        <translation>…以及另外 %1 条</translation>
    </message>
</context>
<context>
    <name>weft::studio::PackDialog</name>
    <message>
        <source>Red</source>
        <translation>红</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>绿</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>蓝</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>Alpha</translation>
    </message>
    <message>
        <source>Pack Channels</source>
        <translation>打包通道</translation>
    </message>
    <message>
        <source>The packed texture takes the place of those selected, and is built again whenever one of its files changes. Smaller files are scaled to the largest.</source>
        <translation>打包的纹理会取代所选纹理，并在其任一文件更改时重新生成。较小的文件会缩放至最大者的大小。</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Of the file that is exported.</source>
        <translation>导出文件的名称。</translation>
    </message>
    <message>
        <source>0 (black)</source>
        <translation>0（黑）</translation>
    </message>
    <message>
        <source>1 (white)</source>
        <translation>1（白）</translation>
    </message>
    <message>
        <source>Another File…</source>
        <translation>其他文件…</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>The file&apos;s channel</source>
        <translation>文件的通道</translation>
    </message>
    <message>
        <source>At least one channel must come from a file.</source>
        <translation>至少要有一个通道来自文件。</translation>
    </message>
</context>
<context>
    <name>weft::studio::PlatformPicker</name>
    <message>
        <source>Desktop</source>
        <translation>桌面</translation>
    </message>
    <message>
        <source>Mobile</source>
        <translation>移动设备</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>不限</translation>
    </message>
</context>
<context>
    <name>weft::studio::Plot</name>
    <message>
        <source>Save Plot</source>
        <translation>保存图表</translation>
    </message>
    <message>
        <source>PNG image (*.png)</source>
        <translation>PNG 图像 (*.png)</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>PDF 文档 (*.pdf)</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV 表格 (*.csv)</translation>
    </message>
</context>
<context>
    <name>weft::studio::PresetPicker</name>
    <message>
        <source>Delete this preset</source>
        <translation>删除此预设</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>预设</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>自定义</translation>
    </message>
    <message>
        <source>Save these settings as a preset</source>
        <translation>将这些设置保存为预设</translation>
    </message>
    <message>
        <source>Delete Preset</source>
        <translation>删除预设</translation>
    </message>
    <message>
        <source>Delete the preset “%1”?</source>
        <translation>是否删除预设“%1”？</translation>
    </message>
    <message>
        <source>Apply Preset</source>
        <translation>应用预设</translation>
    </message>
    <message>
        <source>Save Preset</source>
        <translation>保存预设</translation>
    </message>
    <message>
        <source>Name of the preset:</source>
        <translation>预设名称：</translation>
    </message>
</context>
<context>
    <name>weft::studio::ProfileDialog</name>
    <message>
        <source>New Profile</source>
        <translation>新建配置</translation>
    </message>
    <message>
        <source>Edit Profile</source>
        <translation>编辑配置</translation>
    </message>
    <message>
        <source>Such as desktop or web</source>
        <translation>例如 desktop 或 web</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Each texture&apos;s own</source>
        <translation>各纹理自己的设置</translation>
    </message>
    <message>
        <source>As the project&apos;s file sets it</source>
        <translation>按项目文件的设置</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>As weft batch --profile takes it.</source>
        <translation>即 weft batch --profile 所用的名称。</translation>
    </message>
    <message>
        <source>Loads on</source>
        <translation>加载平台</translation>
    </message>
    <message>
        <source>Keeps to the files and formats that all of these load.</source>
        <translation>只使用这些平台都能加载的文件和格式。</translation>
    </message>
    <message>
        <source>File type</source>
        <translation>文件类型</translation>
    </message>
    <message>
        <source>Automatic takes what the platforms load best, or else each texture&apos;s own.</source>
        <translation>“自动”会选用各平台最适合加载的类型，否则沿用各纹理自己的类型。</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>质量</translation>
    </message>
    <message>
        <source>For every texture that is not locked. A budget replaces it.</source>
        <translation>用于所有未锁定的纹理。预算会取代它。</translation>
    </message>
    <message>
        <source>Largest side</source>
        <translation>最大边长</translation>
    </message>
    <message>
        <source>Larger textures are scaled down to it.</source>
        <translation>更大的纹理会缩小至此大小。</translation>
    </message>
    <message>
        <source>Another profile has this name.</source>
        <translation>另一个配置已使用此名称。</translation>
    </message>
</context>
<context>
    <name>weft::studio::ProjectCommands</name>
    <message>
        <source>Lock</source>
        <translation>锁定</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>解锁</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>撤销%1(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>重做%1(&amp;R)</translation>
    </message>
    <message>
        <source>Change Priority</source>
        <translation>更改优先级</translation>
    </message>
    <message>
        <source>Pack Channels</source>
        <translation>打包通道</translation>
    </message>
    <message>
        <source>The names of the six files must end in px, nx, py, ny, pz and nz, or in right, left, top, bottom, front and back.</source>
        <translation>六个文件的名称必须以 px、nx、py、ny、pz 和 nz 结尾，或以 right、left、top、bottom、front 和 back 结尾。</translation>
    </message>
    <message>
        <source>Make Cube Map</source>
        <translation>生成立方体贴图</translation>
    </message>
    <message>
        <source>Make Array</source>
        <translation>生成数组</translation>
    </message>
    <message>
        <source>The command is not known until the budget has been shared.</source>
        <translation>预算分配完毕后才能确定命令。</translation>
    </message>
    <message>
        <source>The command is on the clipboard. It lacks the painted importance, which only a project holds.</source>
        <translation>命令已复制到剪贴板。其中不含绘制的重要性，它只能保存在项目中。</translation>
    </message>
    <message>
        <source>The command is on the clipboard.</source>
        <translation>命令已复制到剪贴板。</translation>
    </message>
</context>
<context>
    <name>weft::studio::ProjectModel</name>
    <message>
        <source>Single textures</source>
        <translation>单独的纹理</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Size</source>
        <comment>in texels</comment>
        <translation>尺寸</translation>
    </message>
    <message>
        <source>Codec</source>
        <translation>编解码器</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>质量</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>显存</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>占比</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>优先级</translation>
    </message>
    <message>
        <source>The grade, and the worst visible error: lower is closer to the original.</source>
        <translation>等级和最大的可见误差：越低越接近原图。</translation>
    </message>
    <message>
        <source>Of the budget</source>
        <translation>占预算的比例</translation>
    </message>
    <message>
        <source>Of all the textures&apos; memory</source>
        <translation>占所有纹理显存的比例</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>已锁定</translation>
    </message>
    <message>
        <source>Waiting…</source>
        <translation>等待中…</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>失败</translation>
    </message>
</context>
<context>
    <name>weft::studio::ProjectPage</name>
    <message>
        <source>Search names, folders and materials</source>
        <translation>搜索名称、文件夹和材质</translation>
    </message>
    <message>
        <source>All textures</source>
        <translation>全部纹理</translation>
    </message>
    <message>
        <source>Below their aim</source>
        <translation>未达预期</translation>
    </message>
    <message>
        <source>Changed since the export</source>
        <translation>导出后有更改</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>失败</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>显示</translation>
    </message>
    <message>
        <source>By material</source>
        <translation>按材质</translation>
    </message>
    <message>
        <source>By folder</source>
        <translation>按文件夹</translation>
    </message>
    <message>
        <source>Ungrouped</source>
        <translation>不分组</translation>
    </message>
    <message>
        <source>Grouping</source>
        <translation>分组</translation>
    </message>
    <message>
        <source>Textures</source>
        <translation>纹理</translation>
    </message>
</context>
<context>
    <name>weft::studio::RatePlot</name>
    <message>
        <source>Measuring…</source>
        <translation>正在测量…</translation>
    </message>
    <message>
        <source>Quality measure</source>
        <translation>质量指标</translation>
    </message>
    <message>
        <source>Visible error</source>
        <translation>可见误差</translation>
    </message>
    <message>
        <source>The worst error that the eye finds: lower is better</source>
        <translation>肉眼可见的最大误差：越低越好</translation>
    </message>
    <message>
        <source>The size of the error in decibels: higher is better</source>
        <translation>以分贝计的误差大小：越高越好</translation>
    </message>
    <message>
        <source>How much of the structure is kept: 1 is all of it</source>
        <translation>结构保留的程度：1 表示全部保留</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>曲线</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Save the plot as PNG, PDF or CSV</source>
        <translation>将图表保存为 PNG、PDF 或 CSV</translation>
    </message>
    <message>
        <source>Reset Zoom</source>
        <translation>重置缩放</translation>
    </message>
</context>
<context>
    <name>weft::studio::ResultBar</name>
    <message>
        <source>Codec</source>
        <translation>编解码器</translation>
    </message>
    <message>
        <source>The method that packs this texture.</source>
        <translation>压缩此纹理所用的方法。</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>大小</translation>
    </message>
    <message>
        <source>Video memory, with all mip levels.</source>
        <translation>显存占用，含所有 Mip 层级。</translation>
    </message>
    <message>
        <source>bpp</source>
        <translation>bpp</translation>
    </message>
    <message>
        <source>Bits of video memory for each texel. Uncompressed RGBA takes 32, and 43 with mips.</source>
        <translation>每个纹素占用的显存位数。未压缩的 RGBA 为 32，含 Mip 时为 43。</translation>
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
        <translation>单个通道的典型误差，满值为 255。</translation>
    </message>
    <message>
        <source>Max error</source>
        <translation>最大误差</translation>
    </message>
    <message>
        <source>The largest error of any channel of any texel, out of 255. Mips count under Tolerance and Lossless.</source>
        <translation>所有纹素、所有通道中的最大误差，满值为 255。在“容差”和“无损”下，Mip 也计算在内。</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>夹角</translation>
    </message>
    <message>
        <source>How far the normals have turned, on average.</source>
        <translation>法线的平均偏转角度。</translation>
    </message>
    <message>
        <source>Progress of the encode</source>
        <translation>编码进度</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>草稿</translation>
    </message>
    <message>
        <source>A quick first result. The final encode is on its way.</source>
        <translation>快速得出的初步结果。最终编码即将完成。</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>质量</translation>
    </message>
    <message>
        <source>The grade, and the worst visible error anywhere. Below 1, nobody sees it.</source>
        <translation>等级和全图最大的可见误差。低于 1 时无人能察觉。</translation>
    </message>
    <message>
        <source>The mean error in decibels: higher is closer to the original.</source>
        <translation>以分贝计的平均误差：越高越接近原图。</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>挡</translation>
    </message>
    <message>
        <source>The typical error of an HDR value, in stops.</source>
        <translation>HDR 值的典型误差，以挡为单位。</translation>
    </message>
</context>
<context>
    <name>weft::studio::SceneFiles</name>
    <message>
        <source>Load Model</source>
        <translation>加载模型</translation>
    </message>
    <message>
        <source>Load Environment</source>
        <translation>加载环境</translation>
    </message>
    <message>
        <source>HDR panoramas</source>
        <translation>HDR 全景图</translation>
    </message>
</context>
<context>
    <name>weft::studio::SelectionForm</name>
    <message>
        <source>Change %1</source>
        <translation>更改%1</translation>
    </message>
</context>
<context>
    <name>weft::studio::SettingForms</name>
    <message>
        <source>A picture in sRGB, with alpha as transparency.</source>
        <translation>sRGB 图片，Alpha 表示透明度。</translation>
    </message>
    <message>
        <source>Roughness, height, masks and the like. Every channel matters by itself.</source>
        <translation>粗糙度、高度、蒙版等。每个通道各有其意义。</translation>
    </message>
    <message>
        <source>Directions. X and Y are stored, and Z is rebuilt.</source>
        <translation>方向。存储 X 和 Y，并重建 Z。</translation>
    </message>
    <message>
        <source>Linear light of any brightness, for skies and light maps.</source>
        <translation>任意亮度的线性光，用于天空和光照贴图。</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>What the values mean.</source>
        <translation>数值的含义。</translation>
    </message>
    <message>
        <source>Guessed: %1.</source>
        <translation>推测：%1。</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>材质</translation>
    </message>
    <message>
        <source>Textures with the same name here are one material. Left empty, their file names and folders decide.</source>
        <translation>此处名称相同的纹理属于同一材质。留空则由文件名和文件夹决定。</translation>
    </message>
    <message>
        <source>Loads on</source>
        <translation>加载平台</translation>
    </message>
    <message>
        <source>Keeps to the files and formats that all of these engines and devices load.</source>
        <translation>只使用这些引擎和设备都能加载的文件和格式。</translation>
    </message>
    <message>
        <source>Lock: keep its own target</source>
        <translation>锁定：保留自己的目标</translation>
    </message>
    <message>
        <source>The budget leaves this texture as it is set here, and shares the rest among the others.</source>
        <translation>预算会让此纹理保持这里的设置，并把剩余部分分配给其他纹理。</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>优先级</translation>
    </message>
    <message>
        <source>A higher one takes more of the budget, and a lower one less.</source>
        <translation>优先级越高，分得的预算越多；越低则越少。</translation>
    </message>
    <message>
        <source>File type</source>
        <translation>文件类型</translation>
    </message>
    <message>
        <source>Decides which codecs there are to choose from.</source>
        <translation>决定有哪些编解码器可选。</translation>
    </message>
    <message>
        <source>Weft (shader)</source>
        <translation>Weft（着色器）</translation>
    </message>
    <message>
        <source>Weft&apos;s codecs, which a shader decodes or a game transcodes at load time.</source>
        <translation>Weft 的编解码器，由着色器解码，或由游戏在加载时转码。</translation>
    </message>
    <message>
        <source>DDS (hardware)</source>
        <translation>DDS（硬件）</translation>
    </message>
    <message>
        <source>BC formats, which desktop GPUs read without a shader.</source>
        <translation>BC 格式，桌面 GPU 无需着色器即可读取。</translation>
    </message>
    <message>
        <source>KTX2 (hardware)</source>
        <translation>KTX2（硬件）</translation>
    </message>
    <message>
        <source>BC, ETC2 and ASTC formats, which GPUs read without a shader.</source>
        <translation>BC、ETC2 和 ASTC 格式，GPU 无需着色器即可读取。</translation>
    </message>
    <message>
        <source>Supercompress with zstd</source>
        <translation>用 zstd 超压缩</translation>
    </message>
    <message>
        <source>Makes the file smaller. It takes the same video memory.</source>
        <translation>使文件更小。占用的显存不变。</translation>
    </message>
    <message>
        <source>Mip levels</source>
        <translation>Mip 层级</translation>
    </message>
    <message>
        <source>Smaller copies that keep the texture from shimmering at a distance.</source>
        <translation>较小的副本，可防止纹理在远处闪烁。</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Derived where that looks right, and otherwise stored.</source>
        <translation>看起来正确时派生，否则存储。</translation>
    </message>
    <message>
        <source>Derived</source>
        <translation>派生</translation>
    </message>
    <message>
        <source>Uses the smaller levels that some codecs hold anyway, which saves memory.</source>
        <translation>使用某些编解码器本就含有的较小层级，可节省显存。</translation>
    </message>
    <message>
        <source>Stored</source>
        <translation>存储</translation>
    </message>
    <message>
        <source>Every level is filtered with care and compressed by itself.</source>
        <translation>每个层级都经过精细滤波并单独压缩。</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>关</translation>
    </message>
    <message>
        <source>For textures that are never seen smaller, such as interface art.</source>
        <translation>用于从不缩小显示的纹理，如界面图形。</translation>
    </message>
    <message>
        <source>Repeat</source>
        <translation>重复</translation>
    </message>
    <message>
        <source>The texture tiles.</source>
        <translation>纹理平铺。</translation>
    </message>
    <message>
        <source>Clamp</source>
        <translation>钳制</translation>
    </message>
    <message>
        <source>The edge texels carry on.</source>
        <translation>边缘纹素向外延伸。</translation>
    </message>
    <message>
        <source>Mirror</source>
        <translation>镜像</translation>
    </message>
    <message>
        <source>Every other tile is flipped.</source>
        <translation>每隔一个图块翻转一次。</translation>
    </message>
    <message>
        <source>Wrap across</source>
        <translation>水平环绕</translation>
    </message>
    <message>
        <source>What lies beyond the left and right edges.</source>
        <translation>左右边缘之外的内容。</translation>
    </message>
    <message>
        <source>Wrap down</source>
        <translation>垂直环绕</translation>
    </message>
    <message>
        <source>What lies beyond the top and bottom edges.</source>
        <translation>上下边缘之外的内容。</translation>
    </message>
    <message>
        <source>Alpha cut-off</source>
        <translation>Alpha 阈值</translation>
    </message>
    <message>
        <source>The engine&apos;s alpha test. With it, leaves and fences keep their thickness at a distance.</source>
        <translation>引擎的 Alpha 测试。设置后，树叶和栅栏在远处也能保持粗细。</translation>
    </message>
    <message>
        <source>Largest side</source>
        <translation>最大边长</translation>
    </message>
    <message>
        <source>Scales the texture down, never up, until its longer side is at most this.</source>
        <translation>缩小纹理（从不放大），直至其长边不超过此值。</translation>
    </message>
    <message>
        <source>Turns a channel&apos;s values round, as from gloss to roughness.</source>
        <translation>反转通道的值，例如把光泽度变为粗糙度。</translation>
    </message>
    <message>
        <source>Invert</source>
        <translation>反相</translation>
    </message>
    <message>
        <source>Flip green</source>
        <translation>翻转绿色</translation>
    </message>
    <message>
        <source>Turns a DirectX normal map into an OpenGL one, and back.</source>
        <translation>把 DirectX 法线贴图转为 OpenGL 法线贴图，反之亦然。</translation>
    </message>
    <message>
        <source>Flip vertically</source>
        <translation>垂直翻转</translation>
    </message>
    <message>
        <source>For an engine that takes the bottom row first.</source>
        <translation>用于从底行开始读取的引擎。</translation>
    </message>
    <message>
        <source>Ignore alpha</source>
        <translation>忽略 Alpha</translation>
    </message>
    <message>
        <source>Drops the alpha channel, and keeps the colour under it.</source>
        <translation>丢弃 Alpha 通道，保留其下的颜色。</translation>
    </message>
    <message>
        <source>Ignore the file&apos;s orientation</source>
        <translation>忽略文件的方向</translation>
    </message>
    <message>
        <source>Leaves a camera&apos;s EXIF or TIFF rotation unapplied, as most engines do.</source>
        <translation>不应用相机的 EXIF 或 TIFF 旋转，与大多数引擎一致。</translation>
    </message>
    <message>
        <source>Effort</source>
        <translation>编码力度</translation>
    </message>
    <message>
        <source>How long Weft searches. It makes no difference to the game&apos;s speed.</source>
        <translation>Weft 搜索多久。不影响游戏的速度。</translation>
    </message>
    <message>
        <source>Fast</source>
        <translation>快速</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>普通</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>最佳</translation>
    </message>
    <message>
        <source>Limit cost</source>
        <translation>限制开销</translation>
    </message>
    <message>
        <source>Leaves out codecs whose shader reads video memory more often than this for one filtered sample.</source>
        <translation>排除那些着色器每次滤波采样读取显存的次数超过此值的编解码器。</translation>
    </message>
</context>
<context>
    <name>weft::studio::SettingsPanel</name>
    <message>
        <source>Edits apply to %1 textures</source>
        <translation>更改将应用于 %1 个纹理</translation>
    </message>
    <message>
        <source>Codec settings</source>
        <translation>编解码器设置</translation>
    </message>
    <message>
        <source>Settings of %1</source>
        <translation>%1 的设置</translation>
    </message>
    <message>
        <source>Texture</source>
        <translation>纹理</translation>
    </message>
    <message>
        <source>Effort and shader cost</source>
        <translation>编码力度与着色器开销</translation>
    </message>
    <message>
        <source>Follow the Profile</source>
        <translation>跟随配置</translation>
    </message>
    <message>
        <source>Take away what these textures have of their own under this profile</source>
        <translation>移除这些纹理在此配置下各自的设置</translation>
    </message>
    <message>
        <source>Preparation</source>
        <translation>预处理</translation>
    </message>
    <message>
        <source>Profile: %1</source>
        <translation>配置：%1</translation>
    </message>
</context>
<context>
    <name>weft::studio::StatisticsPanel</name>
    <message>
        <source>The codec&apos;s figures</source>
        <translation>编解码器的数据</translation>
    </message>
    <message>
        <source>How the codec spent its bits appears here once a texture is compressed.</source>
        <translation>纹理压缩后，这里会显示编解码器如何分配其位数。</translation>
    </message>
    <message>
        <source>Counting…</source>
        <translation>正在统计…</translation>
    </message>
    <message>
        <source>This codec has no statistics.</source>
        <translation>此编解码器没有统计数据。</translation>
    </message>
</context>
<context>
    <name>weft::studio::TargetEditor</name>
    <message>
        <source>Size</source>
        <translation>大小</translation>
    </message>
    <message>
        <source>The best picture that fits a size, in bits for each texel (bpp).</source>
        <translation>给定大小下的最佳画质，单位为每纹素位数 (bpp)。</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>容差</translation>
    </message>
    <message>
        <source>The smallest texture in which no texel strays too far.</source>
        <translation>任何纹素的偏差都不过大的最小纹理。</translation>
    </message>
    <message>
        <source>Lossless</source>
        <translation>无损</translation>
    </message>
    <message>
        <source>Every texel comes back exactly.</source>
        <translation>每个纹素都能精确还原。</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>目标</translation>
    </message>
    <message>
        <source>No target is set, so the codec uses its usual format.</source>
        <translation>未设定目标，因此编解码器使用其常用格式。</translation>
    </message>
    <message>
        <source>Change Target</source>
        <translation>更改目标</translation>
    </message>
    <message>
        <source>And at least %1, as by default</source>
        <translation>且至少 %1，与默认相同</translation>
    </message>
    <message>
        <source>Without a target, Weft aims for both, and takes the nearest result if no codec reaches them. High quality alone may be smaller.</source>
        <translation>没有目标时，Weft 会同时追求两者；若没有编解码器能达到，则取最接近的结果。只要求高质量时，结果可能更小。</translation>
    </message>
    <message>
        <source>Spend on</source>
        <translation>优化方向</translation>
    </message>
    <message>
        <source>Change Tuning</source>
        <translation>更改优化方向</translation>
    </message>
    <message>
        <source>The smallest texture whose worst visible error is at most %1.</source>
        <translation>最大可见误差不超过 %1 的最小纹理。</translation>
    </message>
    <message>
        <source>The smallest texture whose mean error is small enough, as PSNR in decibels.</source>
        <translation>平均误差足够小的最小纹理，以 PSNR（分贝）衡量。</translation>
    </message>
    <message>
        <source>The budget sets the target. Choosing one here locks it.</source>
        <translation>目标由预算决定。在此选择目标会将其锁定。</translation>
    </message>
    <message>
        <source>The targets are mixed.</source>
        <translation>各目标不一致。</translation>
    </message>
    <message>
        <source>Sharing the budget…</source>
        <translation>正在分配预算…</translation>
    </message>
    <message>
        <source>Short of its aim: %1.</source>
        <translation>未达预期：%1。</translation>
    </message>
    <message>
        <source>Result: %1.</source>
        <translation>结果：%1。</translation>
    </message>
    <message>
        <source>Compressing…</source>
        <translation>正在压缩…</translation>
    </message>
    <message>
        <source>The budget cannot be met, so the view shows this texture at its own target.</source>
        <translation>无法满足预算，因此视图按此纹理自身的目标显示。</translation>
    </message>
</context>
<context>
    <name>weft::studio::TexelInspector</name>
    <message>
        <source>Grey</source>
        <translation>灰度</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>红</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>绿</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>蓝</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>Alpha</translation>
    </message>
    <message>
        <source>The texel&apos;s values</source>
        <translation>纹素的值</translation>
    </message>
    <message>
        <source>What the codec stored</source>
        <translation>编解码器存储的内容</translation>
    </message>
    <message>
        <source>Point at the texture to see a texel&apos;s values and what the codec stored there. Click to pin it.</source>
        <translation>指向纹理可查看纹素的值以及编解码器在该处存储的内容。单击可将其固定。</translation>
    </message>
    <message>
        <source>(%1, %2) of level %3</source>
        <translation>层级 %3 的 (%1, %2)</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>夹角</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>挡</translation>
    </message>
</context>
<context>
    <name>weft::studio::TexturePage</name>
    <message>
        <source>Paint Importance</source>
        <translation>绘制重要性</translation>
    </message>
    <message>
        <source>Pinned: %1</source>
        <translation>已固定：%1</translation>
    </message>
    <message>
        <source>Transcoded to %1</source>
        <translation>已转码为 %1</translation>
    </message>
    <message>
        <source>%1 to %2: download %3, video memory %4</source>
        <translation>%1 转 %2：下载量 %3，显存 %4</translation>
    </message>
    <message>
        <source>%1, not yet transcoded to %2</source>
        <translation>%1，尚未转码为 %2</translation>
    </message>
    <message>
        <source>Inspecting %1. There is no original to compare it with.</source>
        <translation>正在查看 %1。没有可供比较的原图。</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Use as a Source</source>
        <translation>用作源</translation>
    </message>
    <message>
        <source>Relink…</source>
        <translation>重新链接…</translation>
    </message>
    <message>
        <source>Compressing with the hardware formats…</source>
        <translation>正在用硬件格式压缩…</translation>
    </message>
    <message>
        <source>Some of the material&apos;s maps are still being prepared…</source>
        <translation>材质的部分贴图仍在准备中…</translation>
    </message>
</context>
<context>
    <name>weft::studio::TexturePanel</name>
    <message>
        <source>Filter</source>
        <translation>筛选</translation>
    </message>
    <message>
        <source>Filter textures by name</source>
        <translation>按名称筛选纹理</translation>
    </message>
    <message>
        <source>Textures</source>
        <translation>纹理</translation>
    </message>
</context>
<context>
    <name>weft::studio::Totals</name>
    <message>
        <source>1 texture</source>
        <translation>1 个纹理</translation>
    </message>
    <message>
        <source>%1 textures</source>
        <translation>%1 个纹理</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>Still to compress: %1</source>
        <translation>待压缩：%1</translation>
    </message>
    <message>
        <source>Lowest quality: %1</source>
        <translation>最低质量：%1</translation>
    </message>
    <message>
        <source>Below their aim: %1</source>
        <translation>未达预期：%1</translation>
    </message>
    <message>
        <source>Failed: %1</source>
        <translation>失败：%1</translation>
    </message>
    <message>
        <source>That is %1, and %2.</source>
        <translation>即%1，%2。</translation>
    </message>
    <message>
        <source>%1% less than %2 (%3)</source>
        <translation>比 %2（%3）少 %1%</translation>
    </message>
    <message>
        <source>%1% more than %2 (%3)</source>
        <translation>比 %2（%3）多 %1%</translation>
    </message>
    <message>
        <source>Sharing the budget: %1%</source>
        <translation>正在分配预算：%1%</translation>
    </message>
    <message>
        <source>Raise it, or allow lower resolution</source>
        <translation>请提高预算，或允许降低分辨率</translation>
    </message>
    <message>
        <source>as much as %1 (%2)</source>
        <translation>与 %1（%2）相当</translation>
    </message>
</context>
<context>
    <name>weft::studio::Treemap</name>
    <message>
        <source>Where the memory goes</source>
        <translation>显存的去向</translation>
    </message>
    <message>
        <source>The table above has the same figures.</source>
        <translation>上方的表格含有相同的数据。</translation>
    </message>
</context>
<context>
    <name>weft::studio::ViewControls</name>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>View controls</source>
        <translation>视图控件</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>分割</translation>
    </message>
    <message>
        <source>Side by Side</source>
        <translation>并排</translation>
    </message>
    <message>
        <source>One at a Time</source>
        <translation>逐个显示</translation>
    </message>
    <message>
        <source>Difference Heat Map</source>
        <translation>差异热图</translation>
    </message>
    <message>
        <source>Visible Error</source>
        <translation>可见误差</translation>
    </message>
    <message>
        <source>Flip Between A and B</source>
        <translation>在 A 和 B 之间切换</translation>
    </message>
    <message>
        <source>Next Worst Place</source>
        <translation>下一个最差位置</translation>
    </message>
    <message>
        <source>Previous Worst Place</source>
        <translation>上一个最差位置</translation>
    </message>
    <message>
        <source>Paint Importance</source>
        <translation>绘制重要性</translation>
    </message>
    <message>
        <source>Scene</source>
        <translation>场景</translation>
    </message>
    <message>
        <source>Whole Material Under Light</source>
        <translation>光照下的完整材质</translation>
    </message>
    <message>
        <source>Keep Moving</source>
        <translation>持续运动</translation>
    </message>
    <message>
        <source>Normal Map&apos;s Green Points Down (DirectX)</source>
        <translation>法线贴图的绿色朝下 (DirectX)</translation>
    </message>
    <message>
        <source>Load Model…</source>
        <translation>加载模型…</translation>
    </message>
    <message>
        <source>Load Environment…</source>
        <translation>加载环境…</translation>
    </message>
    <message>
        <source>Flat Image</source>
        <translation>平面图像</translation>
    </message>
    <message>
        <source>Cube</source>
        <translation>立方体</translation>
    </message>
    <message>
        <source>Tunnel</source>
        <translation>隧道</translation>
    </message>
    <message>
        <source>Receding Plane</source>
        <translation>延伸的平面</translation>
    </message>
    <message>
        <source>Plane</source>
        <translation>平面</translation>
    </message>
    <message>
        <source>Lit Sphere</source>
        <translation>受光球体</translation>
    </message>
    <message>
        <source>Sphere</source>
        <translation>球体</translation>
    </message>
    <message>
        <source>Loaded Model</source>
        <translation>已加载的模型</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>Look Around</source>
        <translation>环视</translation>
    </message>
    <message>
        <source>Around</source>
        <translation>环视</translation>
    </message>
    <message>
        <source>Mirror Ball</source>
        <translation>镜面球</translation>
    </message>
    <message>
        <source>Ball</source>
        <translation>镜面球</translation>
    </message>
    <message>
        <source>Layer %1</source>
        <translation>第 %1 层</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>通道</translation>
    </message>
    <message>
        <source>All Channels</source>
        <translation>所有通道</translation>
    </message>
    <message>
        <source>Without Alpha</source>
        <translation>不含 Alpha</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>红</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>绿</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>蓝</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>Alpha</translation>
    </message>
    <message>
        <source>Apply the Alpha Cut-off</source>
        <translation>应用 Alpha 阈值</translation>
    </message>
    <message>
        <source>Raise Exposure</source>
        <translation>提高曝光</translation>
    </message>
    <message>
        <source>Lower Exposure</source>
        <translation>降低曝光</translation>
    </message>
    <message>
        <source>Mip Level</source>
        <translation>Mip 层级</translation>
    </message>
    <message>
        <source>Larger Level</source>
        <translation>更大的层级</translation>
    </message>
    <message>
        <source>Smaller Level</source>
        <translation>更小的层级</translation>
    </message>
    <message>
        <source>Layer and Face</source>
        <translation>层与面</translation>
    </message>
    <message>
        <source>Previous Layer or Face</source>
        <translation>上一层或上一面</translation>
    </message>
    <message>
        <source>Next Layer or Face</source>
        <translation>下一层或下一面</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>滤波</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Sharp texels when magnified, and otherwise trilinear</source>
        <translation>放大时显示清晰的纹素，否则为三线性</translation>
    </message>
    <message>
        <source>Nearest</source>
        <translation>最近邻</translation>
    </message>
    <message>
        <source>Bilinear</source>
        <translation>双线性</translation>
    </message>
    <message>
        <source>Trilinear</source>
        <translation>三线性</translation>
    </message>
    <message>
        <source>Next Filter</source>
        <translation>下一种滤波</translation>
    </message>
    <message>
        <source>Overlay</source>
        <translation>叠加层</translation>
    </message>
    <message>
        <source>Next Overlay</source>
        <translation>下一个叠加层</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>缩放</translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation>放大</translation>
    </message>
    <message>
        <source>Zoom Out</source>
        <translation>缩小</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>适合窗口</translation>
    </message>
    <message>
        <source>Pixel Grid When Zoomed In</source>
        <translation>放大时显示像素网格</translation>
    </message>
    <message>
        <source>Tile 3×3</source>
        <translation>平铺 3×3</translation>
    </message>
    <message>
        <source>Mip</source>
        <translation>Mip</translation>
    </message>
    <message>
        <source>The level that a game would use at this size on screen</source>
        <translation>游戏在此屏幕大小下会使用的层级</translation>
    </message>
    <message>
        <source>No Overlay</source>
        <translation>无叠加层</translation>
    </message>
    <message>
        <source>Level %1: %2×%3</source>
        <translation>层级 %1：%2×%3</translation>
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
        <translation>无法显示纹理：%1。</translation>
    </message>
    <message>
        <source>Showing the CPU&apos;s decode, without 3D scenes: %1.</source>
        <translation>正在显示 CPU 的解码结果，不含 3D 场景：%1。</translation>
    </message>
    <message>
        <source>Showing the CPU&apos;s decode: %1.</source>
        <translation>正在显示 CPU 的解码结果：%1。</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>原图</translation>
    </message>
    <message>
        <source>%1 (draft)</source>
        <translation>%1（草稿）</translation>
    </message>
    <message>
        <source>Current: %1</source>
        <translation>当前：%1</translation>
    </message>
    <message>
        <source>Preparing the picture…</source>
        <translation>正在准备画面…</translation>
    </message>
    <message>
        <source>Measuring the visible error…</source>
        <translation>正在测量可见误差…</translation>
    </message>
    <message>
        <source>Visible error under this light: %1</source>
        <translation>此光照下的可见误差：%1</translation>
    </message>
    <message>
        <source>Worst place %1 of %2: %3</source>
        <translation>最差位置 %1 / %2：%3</translation>
    </message>
</context>
<context>
    <name>weft::studio::WelcomePage</name>
    <message>
        <source>Drop textures or a folder here</source>
        <translation>将纹理或文件夹拖放到此处</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>打开…</translation>
    </message>
    <message>
        <source>Open a Folder…</source>
        <translation>打开文件夹…</translation>
    </message>
    <message>
        <source>Try the Sample</source>
        <translation>试用示例</translation>
    </message>
    <message>
        <source>Weft finds the codec that suits each one, and shows what it costs and where it hurts.</source>
        <translation>Weft 会为每个纹理找到合适的编解码器，并显示它的开销和损失所在。</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>最近使用</translation>
    </message>
</context>
<context>
    <name>weft::studio::Wording</name>
    <message>
        <source>exact</source>
        <translation>无误差</translation>
    </message>
    <message>
        <source>Poor</source>
        <comment>quality</comment>
        <translation>差</translation>
    </message>
    <message>
        <source>Low</source>
        <comment>quality</comment>
        <translation>低</translation>
    </message>
    <message>
        <source>Medium</source>
        <comment>quality</comment>
        <translation>中</translation>
    </message>
    <message>
        <source>High</source>
        <comment>quality</comment>
        <translation>高</translation>
    </message>
    <message>
        <source>Ultra</source>
        <comment>quality</comment>
        <translation>极高</translation>
    </message>
    <message>
        <source>Flaws are plain to see.</source>
        <translation>瑕疵显而易见。</translation>
    </message>
    <message>
        <source>For distant or blurred surfaces.</source>
        <translation>用于远处或模糊的表面。</translation>
    </message>
    <message>
        <source>Flaws show when you look closely.</source>
        <translation>细看可见瑕疵。</translation>
    </message>
    <message>
        <source>Hard to tell from the original.</source>
        <translation>难以与原图区分。</translation>
    </message>
    <message>
        <source>Holds up when magnified.</source>
        <translation>放大后依然经得起看。</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>颜色</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>数据</translation>
    </message>
    <message>
        <source>Normal map</source>
        <translation>法线贴图</translation>
    </message>
    <message>
        <source>Lowest</source>
        <comment>priority</comment>
        <translation>最低</translation>
    </message>
    <message>
        <source>Low</source>
        <comment>priority</comment>
        <translation>低</translation>
    </message>
    <message>
        <source>Normal</source>
        <comment>priority</comment>
        <translation>普通</translation>
    </message>
    <message>
        <source>High</source>
        <comment>priority</comment>
        <translation>高</translation>
    </message>
    <message>
        <source>Highest</source>
        <comment>priority</comment>
        <translation>最高</translation>
    </message>
    <message>
        <source>%1, cube</source>
        <translation>%1，立方体贴图</translation>
    </message>
    <message>
        <source>Mixed</source>
        <translation>混合</translation>
    </message>
</context>
<context>
    <name>weft::studio::Worker</name>
    <message>
        <source>there is not enough memory</source>
        <translation>内存不足</translation>
    </message>
    <message>
        <source>a library failed without saying why</source>
        <translation>某个库出错，但未说明原因</translation>
    </message>
</context>
<context>
    <name>weft::studio::Workspace</name>
    <message>
        <source>Textures</source>
        <translation>纹理</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Size and Quality</source>
        <translation>大小与质量</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>统计</translation>
    </message>
    <message>
        <source>Texel</source>
        <translation>纹素</translation>
    </message>
</context>
</TS>
