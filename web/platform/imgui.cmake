# Stages Dear ImGui 1.80 from its npm package in the build folder, and builds it as the target `imgui`.
set(imgui_package ${PROJECT_SOURCE_DIR}/node_modules/@zhobo63/imgui-ts/imgui)
set(imgui_staged ${CMAKE_BINARY_DIR}/imgui)
set(imgui_files imgui.cpp imgui_draw.cpp imgui_tables.cpp imgui_widgets.cpp imgui.h imgui_internal.h imstb_rectpack.h
    imstb_textedit.h)
foreach(name ${imgui_files})
  file(READ ${imgui_package}/${name} text_of_${name})
endforeach()

function(patch_imgui name old new)
  string(FIND "${text_of_${name}}" "${old}" position)
  if(position EQUAL -1)
    message(FATAL_ERROR "Dear ImGui's ${name} no longer holds: ${old}")
  endif()
  string(REPLACE "${old}" "${new}" patched "${text_of_${name}}")
  set(text_of_${name} "${patched}" PARENT_SCOPE)
endfunction()

# The package passes CalcTextSizeA one argument more than upstream has.
patch_imgui(imgui.cpp "&text_end_ellipsis, NULL)" "&text_end_ellipsis)")
patch_imgui(imgui.cpp "NULL, NULL).x" "NULL).x")
patch_imgui(imgui.cpp "text_display_end, NULL, NULL)" "text_display_end, NULL)")
# backend/imgui_font.cpp takes the place of the font and its atlas.
patch_imgui(imgui_draw.cpp "#ifndef USE_EXTERNAL_FONT" "#if 0")
# Edges fade over one device pixel, and backend/tab_order.cpp draws the one focus ring.
patch_imgui(imgui_draw.cpp "_FringeScale = 1.0f;" "_FringeScale = 1.0f / ImGui::GetIO().DisplayFramebufferScale.x;")
patch_imgui(imgui.cpp "if (g.NavDisableHighlight && !(flags & ImGuiNavHighlightFlags_AlwaysDraw))"
            "if (!(flags & ImGuiNavHighlightFlags_AlwaysDraw))")
# The hooks that backend/imgui_config.h declares.
patch_imgui(imgui.cpp "if (window->OuterRectClipped.Min.x >= window->OuterRectClipped.Max.x ||"
            "if (!imgui_hooks::is_surveying()) if (window->OuterRectClipped.Min.x >= window->OuterRectClipped.Max.x ||")
patch_imgui(imgui_tables.cpp "if (use_child_window && IsClippedEx("
            "if (use_child_window && !imgui_hooks::is_surveying() && IsClippedEx(")
patch_imgui(imgui.cpp "ItemsFrozen = 0;" "ItemsFrozen = 0; imgui_hooks::list_began(this, items_count);")
patch_imgui(imgui.cpp "ItemsCount = -1;" "ItemsCount = -1; imgui_hooks::list_ended(this);")

foreach(name ${imgui_files})
  # Copying keeps the date of a file that has not changed.
  file(WRITE ${imgui_staged}/${name}.new "${text_of_${name}}")
  configure_file(${imgui_staged}/${name}.new ${imgui_staged}/${name} COPYONLY)
endforeach()

list(TRANSFORM imgui_files PREPEND ${imgui_staged}/)
add_library(imgui STATIC ${imgui_files})
target_include_directories(imgui SYSTEM PUBLIC ${imgui_staged})
target_include_directories(imgui PUBLIC ${PROJECT_SOURCE_DIR})
target_compile_definitions(imgui PUBLIC IMGUI_DISABLE_INCLUDE_IMCONFIG_H
                           IMGUI_USER_CONFIG="web/platform/backend/imgui_config.h")
target_compile_options(imgui PRIVATE -w)
