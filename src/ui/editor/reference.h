/* The searchable reference for the machine of an editor's document.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/editor/editor.h"

#define B32_TYPE_REFERENCE (b32_reference_get_type ())
G_DECLARE_FINAL_TYPE (B32Reference, b32_reference, B32, REFERENCE, GtkBox)

/* Called once. The content is made when the reference is first shown. */
void b32_reference_set_editor (B32Reference *self, B32Editor *editor);
