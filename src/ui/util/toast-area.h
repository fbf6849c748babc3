/* Shows one toast at a time over its child. Widgets reach it through b32_widget_show_toast().
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <adwaita.h>

#define B32_TYPE_TOAST_AREA (b32_toast_area_get_type ())
G_DECLARE_FINAL_TYPE (B32ToastArea, b32_toast_area, B32, TOAST_AREA, AdwBin)

void b32_toast_area_set_content (B32ToastArea *self, GtkWidget *content);

/* Shows @text, which is not markup, in place of the last toast's, and has it read out. */
void b32_toast_area_show (B32ToastArea *self, const char *text);
