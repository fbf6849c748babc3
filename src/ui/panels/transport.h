/* The stepping buttons, the timeline, and the line that says what the next step will do.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/panels/panel.h"

#define B32_TYPE_TRANSPORT (b32_transport_get_type ())
G_DECLARE_FINAL_TYPE (B32Transport, b32_transport, B32, TRANSPORT, B32Panel)
