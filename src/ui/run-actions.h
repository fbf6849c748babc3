/* A window's actions for running, debugging and choosing the machine.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/window.h"

void b32_window_add_run_actions (B32Window *window);
