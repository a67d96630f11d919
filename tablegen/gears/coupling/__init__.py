"""The hub tooth of a gear coupling, after Peng Shuzhi and Song Liwei, "齿轮联轴器齿形优化设计的理论分析".

Millimetres. A flank is given by half the tooth's angle at each radius and axial distance w from the mid plane.
"""
