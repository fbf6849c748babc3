/* The searchable reference for the project's machine. It needs the editor.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/panels/panel.h"

#define B32_TYPE_REFERENCE_PANEL (b32_reference_panel_get_type ())
G_DECLARE_FINAL_TYPE (B32ReferencePanel, b32_reference_panel, B32, REFERENCE_PANEL, B32Panel)
