/* Makes a list or a grid one stop for the Tab key, however many items it has.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <gtk/gtk.h>

void b32_widget_make_one_tab_stop (GtkWidget *widget);
