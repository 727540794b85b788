// Takes the place of NLopt's LGPL algorithms, which Lotwise neither builds nor calls.
#pragma once

#define luksan_plis(...) NLOPT_INVALID_ARGS
#define luksan_plip(...) NLOPT_INVALID_ARGS
#define luksan_pnet(...) NLOPT_INVALID_ARGS
