// ChannelView in gpu/view/shot.h. The single channels follow in the order R, G, B, A.
const int VIEW_ALL = 0;
const int VIEW_RGB = 1;
const int VIEW_RED = 2;

uniform int channel_view;
uniform bool alpha_is_coverage;
