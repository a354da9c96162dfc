find_package(Qt6 6.4 REQUIRED COMPONENTS Svg)
find_package(QCustomPlotQt6 REQUIRED)

add_library(weft_viewer STATIC
    camera.cpp canvas.cpp captions.cpp choice_menu.cpp composition.cpp palette_icon.cpp view_controls.cpp view_panel.cpp
    chart_view.cpp curve_plot.cpp figure_table.cpp plot.cpp rate_plot.cpp statistics_panel.cpp texel_inspector.cpp)
set_target_properties(weft_viewer PROPERTIES AUTOMOC ON AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CONCEPTS
    AUTOGEN_ORIGIN_DEPENDS OFF
    # Nearly all of a file's time goes to Qt's headers. The second batch holds every user of QCustomPlot's.
    UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 8)
# QCustomPlot is GPL, so nothing but the studio may link this library.
target_compile_definitions(weft_viewer PRIVATE QCUSTOMPLOT_USE_LIBRARY)
target_link_libraries(weft_viewer PUBLIC weft_common weft_gpu_view Qt6::Widgets
    PRIVATE QCustomPlotQt6::QCustomPlotQt6 Qt6::OpenGLWidgets Qt6::Svg)

file(GLOB icons CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} icons/*.svg)
qt_add_resources(weft_viewer viewer_icons PREFIX /viewer BASE icons FILES ${icons})
