# The terms of the glossary, the index and the search. docs/site.md describes the keys.

adiabatic surface:
  means: A surface that no heat crosses, so the temperature has no slope there.
  also: [insulated surface]
  typed: [insulated face, plane of symmetry, zero flux]
  see: [boundary-conditions#the-balance-on-a-surface]

advection:
  means: The carrying of heat by a moving fluid.
  see: [equations#energy]

Bernoulli's equation:
  means: In a steady stream without friction, the pressure falls where the speed rises.
  see: [boundary-layers#bernoulli-closes-the-system]

Bessel functions:
  means: The functions that take the place of the cosine and the sine in a cylinder.
  typed: [J0, J1, Bessel table]
  see: [transient#cylinders-and-spheres, functions#bessel-functions]

Biot number:
  means: 'hL/k with the solid''s k: the resistance inside a body over that of its surface.'
  also: [Bi]
  see: [lumped#the-biot-and-fourier-numbers, lumped#when-one-temperature-is-enough, coefficient#whose-gradient]

black surface:
  means: A surface that emits the most radiation that its temperature allows.
  also: [black body]
  typed: [blackbody]
  see: [steady#a-radiating-face]

Blasius' equation:
  means: The ordinary differential equation for the laminar velocity profile on a flat plate.
  typed: [Blasius solution, Blasius profile]
  see: [flat-plate#one-profile-for-the-whole-plate, flat-plate#solving-blasius-equation]

boiling curve:
  means: The heat flux into a boiling pool, plotted against the surface's superheat.
  also: [pool boiling]
  typed: [Nukiyama curve, boiling regimes, transition boiling]
  see: [condensation-boiling#the-boiling-curve]

boundary condition:
  means: What is known about the temperature or the flux at a surface.
  typed: [BC]
  see: [boundary-conditions#the-balance-on-a-surface, heat-equation#dropping-terms-and-counting-conditions]

boundary layer:
  means: The thin region in which a wall has slowed the stream.
  also: [velocity boundary layer, hydrodynamic boundary layer]
  see: [boundary-layers#two-thin-layers]

boundary-layer equations:
  means: The equations of convection, without the terms that are small in a thin layer.
  see: [boundary-layers#bernoulli-closes-the-system]

boundary-layer thickness:
  means: The height at which the speed reaches 99 % of the stream's.
  see: [boundary-layers#two-thin-layers, flat-plate#thickness-and-friction, boundary-layers#laminar-transitional-and-turbulent]

Boussinesq approximation:
  means: The density varies in the fluid's weight, and is taken as constant everywhere else.
  see: [natural#buoyancy]

Brinkman number:
  means: The heat made by friction over the heat that a temperature difference conducts.
  also: [Br]
  see: [equations#couette-flow, microchannel#friction-the-gas-warms-itself]

Buckingham's Π theorem:
  means: A law among N quantities, with r independent dimensions, is a law among N − r groups.
  also: [pi theorem, dimensional analysis]
  typed: [Buckingham pi theorem, repeating variables]
  see: [similarity#the-π-theorem]

bulk temperature:
  means: The mean temperature across a duct, weighted by the velocity.
  also: [mixing-cup temperature]
  typed: [mean fluid temperature, mixed mean temperature]
  see: [forced#flow-in-a-pipe]

buoyancy:
  means: The net upward force on fluid that is lighter than the fluid round it.
  see: [natural#buoyancy]

capillary length:
  means: The size at which a bubble's buoyancy and its surface tension are alike.
  see: [condensation-boiling#nucleate-boiling]

characteristic length:
  means: The length in a dimensionless group. For a lumped body it is volume over surface area.
  typed: [volume to surface ratio]
  see: [lumped#when-one-temperature-is-enough, forced#choosing-a-correlation]

Churchill–Bernstein correlation:
  means: The mean Nusselt number of a cylinder in a cross flow.
  see: [forced#cylinders-and-spheres]

Churchill–Chu correlation:
  means: The mean Nusselt number of a vertical plate, or a level cylinder, in still fluid.
  see: [natural#correlations-for-other-cases]

Churchill–Ozoe correlation:
  means: The local Nusselt number of a laminar plate, at any Prandtl number.
  see: [flat-plate#how-good-is-the-cube-root]

Clapeyron's equation:
  means: How the melting point changes with pressure.
  typed: [Clausius Clapeyron, pressure melting]
  see: [density-jump#where-the-model-stops-being-true]

condensation on a tube:
  typed: [condenser, horizontal tube condensation]
  see: [condensation-boiling#tall-walls-and-round-tubes]

conduction:
  means: The passing of heat through matter, from hot to cold, with no flow of the matter.
  see: [heat-equation#two-laws]

contact resistance:
  means: The resistance of the joint between two solids, which touch only at their peaks.
  typed: [thermal contact conductance, interface resistance, thermal paste]
  see: [steady#contact-resistance]

continuity equation:
  means: The balance of mass in a flow.
  also: [conservation of mass]
  typed: [mass balance]
  see: [equations#mass]

control volume:
  means: A region whose energy, mass or momentum we count.
  see: [heat-equation#two-laws, equations#an-open-control-volume]

convection:
  means: The transfer of heat between a surface and a moving fluid.
  typed: [types of convection]
  see: [boundary-conditions#newtons-law-of-cooling, coefficient#the-kinds-of-convection]

correlation:
  means: A formula fitted to experiments, which holds only in their range.
  typed: [empirical correlation, which correlation]
  see: [forced#choosing-a-correlation, similarity#fitting-a-correlation, correlations]

Couette flow:
  means: The flow between two plates, one of which slides.
  typed: [journal bearing]
  see: [equations#couette-flow]

Crank–Nicolson method:
  means: A time step that uses the mean of the rates at its start and its end.
  see: [numerical#implicit-steps]

critical heat flux:
  means: The greatest flux that nucleate boiling can carry.
  also: [CHF, burn-out, peak heat flux]
  typed: [burnout, Zuber, boiling crisis, departure from nucleate boiling, DNB, maximum heat flux]
  see: [condensation-boiling#the-critical-flux]

critical radius:
  means: The outer radius of insulation at which a pipe or a wire loses heat most easily.
  typed: [critical radius of insulation, critical insulation thickness]
  see: [steady#the-critical-radius]

critical Reynolds number:
  means: The Reynolds number at which a laminar flow turns turbulent.
  also: [transition to turbulence]
  typed: [laminar or turbulent]
  see: [boundary-layers#laminar-transitional-and-turbulent, forced#flow-in-a-pipe]

cylinder in cross flow:
  typed: [flow over a cylinder, flow across a tube, external flow]
  see: [forced#cylinders-and-spheres]

cylindrical and spherical coordinates:
  typed: [polar coordinates, radial heat equation]
  see: [heat-equation#pipes-and-balls]

dendrite:
  means: A tree-like crystal, which grows from an unstable front.
  see: [stability#where-the-model-stops-being-true]

density change on freezing:
  typed: [expansion on freezing, shrinkage]
  see: [density-jump#why-the-water-must-move]

diffusion time:
  means: 'L²/α: about how long heat takes to spread a distance L.'
  typed: [diffusion length]
  see: [heat-equation#diffusivity]

dimensionless group:
  means: A product of quantities whose units cancel.
  typed: [nondimensional number, dimensionless number]
  see: [similarity#groups-from-the-equations, boundary-conditions#newtons-law-of-cooling, notation#dimensionless-groups]

Dirichlet condition:
  means: A boundary condition that gives the temperature.
  also: [first kind of condition]
  typed: [fixed temperature, constant surface temperature]
  see: [boundary-conditions#the-balance-on-a-surface]

displacement thickness:
  means: How far a boundary layer pushes the stream aside.
  see: [flat-plate#thickness-and-friction]

Dittus–Boelter correlation:
  means: A simple power law for the Nusselt number of turbulent flow in a pipe.
  see: [forced#the-turbulent-pipe]

divergence theorem:
  means: The outflow through a closed surface is the integral of the divergence inside it.
  also: [Gauss's theorem]
  see: [heat-equation#the-balance-on-any-volume]

dropwise condensation:
  means: Condensation in drops that roll off and leave the wall bare.
  see: [condensation-boiling#where-the-models-stop-being-true]

drying:
  means: The removal of moisture, by supplying the heat that evaporates it.
  see: [drying-plate#why-a-printer-cares]

Eckert number:
  means: A stream's kinetic energy over a difference of its enthalpy.
  also: [Ec]
  see: [similarity#groups-from-the-equations]

eigenvalue:
  means: One of the numbers for which a mode fits the boundary conditions.
  typed: [transcendental equation, characteristic roots]
  see: [transient#separating-the-variables, functions#the-first-eigenvalue-and-its-coefficient]

electropainting:
  means: The coating of metal with paint that an electric current deposits.
  typed: [electrodeposition, electrocoating, e-coat]
  see: [electropainting#the-model]

emissivity:
  means: What a surface emits, as a fraction of what a black one would.
  typed: [emittance]
  see: [steady#a-radiating-face]

enclosure, convection in:
  also: [cavity, double glazing]
  typed: [air gap, double pane window, Rayleigh Benard]
  see: [natural#gaps]

energy balance:
  means: What is stored is what comes in, less what goes out, plus what is generated.
  also: [conservation of energy, first law of thermodynamics]
  typed: [heat balance]
  see: [heat-equation#two-laws, wall-balance#the-budget-in-symbols]

energy equation:
  means: The balance of heat in a moving fluid.
  see: [equations#energy]

enthalpy:
  means: The heat that a kilogram has taken in at constant pressure.
  see: [stefan#latent-heat, equations#energy]

enthalpy method:
  means: Computing a change of phase on a fixed grid, with the enthalpy as the unknown.
  see: [welding#one-equation-for-every-region]

entry length:
  means: The distance from a pipe's inlet in which the profile takes its final shape.
  typed: [entrance length, entrance region, developing flow, thermal entry]
  see: [forced#flow-in-a-pipe, forced#a-uniform-wall-temperature]

error function:
  means: erf, the area under a bell curve. It is the profile in a solid whose surface is suddenly held.
  typed: [erf, erfc, complementary error function]
  see: [transient#early-times-the-semi-infinite-solid, functions#the-error-function]

excess temperature:
  means: The temperature of a body less that of the fluid round it.
  see: [lumped#the-balance-on-the-whole-body]

expansion coefficient:
  means: β, the fraction by which a fluid's density falls for each kelvin.
  typed: [volumetric thermal expansion coefficient, beta]
  see: [natural#buoyancy]

explicit method:
  means: A time step that uses the rate at its start. Too long a step is unstable.
  also: [forward Euler method]
  typed: [FTCS, explicit scheme]
  see: [numerical#stepping-forward-in-time]

Falkner–Skan equation:
  means: The laminar layer under a stream whose speed is a power of the distance.
  also: [wedge flow]
  see: [flat-plate#when-the-stream-speeds-up-or-slows-down]

film boiling:
  means: Boiling across a blanket of vapour that covers the heater.
  typed: [Bromley]
  see: [condensation-boiling#film-boiling]

film condensation:
  means: Condensation on a wall that the liquid covers as it drains.
  also: [Nusselt's film theory]
  typed: [filmwise condensation, condensate]
  see: [condensation-boiling#nusselts-film]

film temperature:
  means: The mean of the surface's and the stream's temperatures, at which many correlations take the properties.
  also: [reference temperature]
  typed: [temperature to evaluate properties]
  see: [forced#choosing-a-correlation, forced#worked-problem-a-roof-in-the-wind]

fin:
  means: A strip or pin that adds area to a surface.
  also: [extended surface]
  typed: [pin fin, heat sink, fin equation]
  see: [steady#the-straight-fin]

fin effectiveness:
  means: A fin's heat rate over that of the bare base which it covers.
  see: [steady#worked-problem-one-pin-of-a-heat-sink]

fin efficiency:
  means: A fin's heat rate over that of a fin which is as hot as its base all over.
  see: [steady#the-straight-fin]

finite-volume method:
  means: Solving the heat equation by an energy balance on each of many small cells.
  also: [finite differences]
  typed: [FVM, FDM, discretisation, nodes, mesh]
  see: [numerical#finite-volumes]

flat plate, laminar:
  typed: [flow over a flat plate]
  see: [flat-plate#the-temperature]

flat plate, turbulent:
  typed: [mixed boundary layer]
  see: [forced#a-plate-with-transition]

forced convection:
  means: Convection in which a pump, a fan or the wind moves the fluid.
  see: [forced, coefficient#the-kinds-of-convection]

formulas, summary of:
  typed: [formula sheet, equation sheet, cheat sheet]
  see: [formulas]

Fourier number:
  means: 'αt/L²: time, in units of the diffusion time.'
  also: [Fo]
  typed: [dimensionless time]
  see: [lumped#the-biot-and-fourier-numbers]

Fourier's law:
  means: The heat flux is the conductivity times the fall of temperature per metre.
  typed: [law of conduction]
  see: [heat-equation#two-laws]

free boundary:
  means: A boundary whose position is one of the unknowns.
  also: [moving boundary]
  see: [stefan#the-stefan-condition, welding#the-free-boundary-problem, electropainting#the-model]

friction coefficient:
  means: The shear stress on a wall over ρU²/2.
  also: [skin friction]
  typed: [drag on a plate, wall shear stress]
  see: [flat-plate#thickness-and-friction]

friction factor:
  means: 'The scaled pressure gradient in a pipe: four times the friction coefficient.'
  also: [Darcy friction factor]
  typed: [pressure drop, Moody]
  see: [forced#the-laminar-pipe, forced#the-turbulent-pipe]

fully developed flow:
  means: Flow so far along a duct that its profile keeps its shape.
  see: [forced#flow-in-a-pipe]

generation:
  means: Heat released inside a body, in W/m³.
  also: [heat generation, internal heat source]
  typed: [volumetric heating]
  see: [heat-equation#two-laws, steady#generation-and-the-hottest-plane]

Gibbs–Thomson effect:
  means: A solid that bulges has a lower melting point than a flat one.
  see: [stability#surface-tension-chooses-a-wavelength]

Gnielinski's correlation:
  means: The Nusselt number of turbulent flow in a pipe, over a wide range.
  typed: [Petukhov]
  see: [forced#the-turbulent-pipe]

Grashof number:
  means: 'Buoyancy against viscosity: the square of a Reynolds number made from the speed of free rise.'
  also: [Gr]
  see: [natural#the-grashof-and-rayleigh-numbers]

grey surface:
  means: A surface that absorbs the same fraction of radiation as it emits.
  also: [gray surface]
  typed: [gray body, grey body, absorptivity]
  see: [steady#a-radiating-face]

Hausen's correlation:
  means: The mean Nusselt number of laminar flow in a pipe, with the thermal entry included.
  typed: [Graetz]
  see: [forced#a-uniform-wall-temperature, forced#the-turbulent-pipe]

heat equation:
  means: The energy balance at a point of a solid, with Fourier's law for the flux.
  also: [diffusion equation]
  typed: [heat diffusion equation, heat conduction equation]
  see: [heat-equation#the-balance-on-a-small-box, heat-equation#the-balance-on-any-volume]

heat flux:
  means: The heat rate through each square metre, in W/m².
  see: [heat-equation#two-laws]

heat rate:
  means: The heat that passes in each second, in W.
  typed: [heat flow, heat transfer rate]
  see: [heat-equation#two-laws]

heat transfer coefficient:
  means: h, the flux from a surface for each kelvin by which it is hotter than the fluid.
  also: [HTC, film coefficient, convection coefficient]
  typed: [convective heat transfer coefficient, h]
  see: [coefficient#the-fluid-at-the-wall, boundary-conditions#newtons-law-of-cooling]

Heisler charts:
  means: Graphs of the temperature in a wall, a cylinder or a sphere as it cools.
  typed: [Grober chart, nomogram, transient temperature charts]
  see: [transient#the-charts]

horizontal plate or cylinder in still fluid:
  typed: [natural convection from a horizontal plate, natural convection from a horizontal cylinder]
  see: [natural#correlations-for-other-cases]

hydraulic diameter:
  means: Four times a duct's section over its perimeter.
  typed: [noncircular duct, rectangular duct, equivalent diameter]
  see: [forced#where-the-correlations-stop-being-true]

images, method of:
  means: Meeting a condition on a plane by adding a mirror image of the source.
  typed: [image source]
  see: [electropainting#the-first-instant]

implicit method:
  means: A time step that uses the rate at its end. No step is too long to be stable.
  also: [backward Euler method]
  typed: [implicit scheme, tridiagonal]
  see: [numerical#implicit-steps]

initial condition:
  means: The temperature everywhere at the start.
  see: [heat-equation#dropping-terms-and-counting-conditions]

insulation:
  typed: [lagging, insulated pipe]
  see: [steady#worked-problem-insulating-a-wall, steady#the-critical-radius]

Jakob number:
  means: Sensible heat over latent heat, in condensation or boiling.
  also: [Ja]
  see: [condensation-boiling#the-heat-that-we-left-out]

Joule heating:
  means: The heat that an electric current generates.
  typed: [resistance heating, ohmic heating, spot welding]
  see: [welding#the-model-and-its-two-numbers]

jump condition:
  means: The balance of mass, momentum or energy across a moving front.
  also: [Rankine–Hugoniot condition]
  see: [density-jump#across-the-front, density-jump#momentum-and-energy]

Knudsen number:
  means: The mean free path over the size of the channel.
  also: [Kn]
  typed: [rarefied gas, rarefaction]
  see: [microchannel#when-a-gas-stops-sticking]

laminar flow:
  means: Flow in smooth sheets, which heat crosses by conduction alone.
  see: [coefficient#the-kinds-of-convection, boundary-layers#laminar-transitional-and-turbulent]

Laplace's equation:
  means: The heat equation in a steady state, with no generation and a constant conductivity.
  see: [electropainting#the-model, stability#a-front-in-two-dimensions]

latent heat:
  means: The energy that changes a kilogram's phase, with no change of temperature.
  typed: [heat of fusion, heat of vaporisation, phase change]
  see: [stefan#latent-heat, condensation-boiling#a-vapour-meets-a-cold-wall]

least squares:
  means: The fit that makes the sum of the squared misses least.
  typed: [regression, curve fitting]
  see: [similarity#fitting-a-correlation]

Leibniz' rule:
  means: How to differentiate an integral whose end moves.
  typed: [Leibnitz integral rule]
  see: [density-jump#leibniz-rule]

Leidenfrost point:
  means: The bottom of the boiling curve, below which a film of vapour collapses.
  also: [minimum heat flux]
  see: [condensation-boiling#film-boiling]

linear stability analysis:
  means: Disturbing a solution a little, to see whether the disturbance grows.
  typed: [perturbation, growth rate]
  see: [stability#disturbing-a-flat-front, stability#one-ripple-at-a-time]

local and mean coefficients:
  means: The value of h at one place, and its average over a surface.
  also: [average coefficient]
  typed: [average heat transfer coefficient]
  see: [coefficient#local-and-mean]

log-mean temperature difference:
  means: The mean difference between wall and fluid along a pipe whose wall is at one temperature.
  also: [LMTD]
  typed: [logarithmic mean temperature difference]
  see: [forced#the-temperature-along-a-pipe]

lumped body:
  means: A body that is treated as having one temperature, as is usual below Bi = 0.1.
  also: [lumped capacitance]
  typed: [lumped parameter, lumped system analysis, lumped heat capacity]
  see: [lumped#when-one-temperature-is-enough, lumped#the-balance-on-the-whole-body]

material derivative:
  means: The rate of change that is seen while drifting with the fluid.
  also: [substantial derivative]
  see: [equations#energy]

mean free path:
  means: The average distance that a molecule flies between collisions.
  see: [microchannel#when-a-gas-stops-sticking]

micro-channel:
  means: A channel so narrow that a gas may slip along its walls.
  typed: [microchannel]
  see: [microchannel]

mixed convection:
  means: Convection in which both buoyancy and an imposed stream matter.
  also: [combined forced and natural convection]
  see: [natural#mixed-convection]

model testing:
  means: Measuring on a model that has the same shape and groups as the real thing.
  also: [dynamic similarity]
  typed: [scale model, similitude, wind tunnel]
  see: [similarity#testing-a-model]

momentum thickness:
  means: The thickness of free stream that carries the momentum which a boundary layer has lost.
  see: [flat-plate#thickness-and-friction]

Mullins–Sekerka instability:
  means: The growth of ripples on a front that freezes into a supercooled liquid.
  typed: [morphological instability]
  see: [stability#surface-tension-chooses-a-wavelength]

mush:
  means: A fine mixture of solid and liquid.
  typed: [mushy zone, mushy region]
  see: [welding#enthalpy-and-the-mush]

natural convection:
  means: Convection in which the fluid moves only because heat has changed its density.
  also: [free convection]
  typed: [buoyancy driven flow]
  see: [natural#buoyancy, natural#correlations-for-other-cases]

Navier–Stokes equations:
  means: Newton's second law for a viscous fluid.
  also: [momentum equation]
  see: [equations#viscosity-and-momentum]

Neumann condition:
  means: A boundary condition that gives the flux.
  also: [second kind of condition]
  typed: [fixed flux, constant heat flux boundary]
  see: [boundary-conditions#the-balance-on-a-surface]

Neumann's solution:
  means: The exact solution for freezing or melting from a surface at a fixed temperature.
  see: [stefan#neumanns-solution, stefan#two-phases]

Newton's law of cooling:
  means: The flux from a surface is h times its excess over the fluid's temperature.
  see: [boundary-conditions#newtons-law-of-cooling]

no-slip condition:
  means: At a wall, the fluid has the wall's velocity.
  see: [coefficient#the-fluid-at-the-wall]

nucleate boiling:
  means: Boiling in which bubbles grow from pits in the surface.
  typed: [Rohsenow correlation]
  see: [condensation-boiling#nucleate-boiling]

number of transfer units:
  means: 'hA over the mass flow times the specific heat: a pipe''s length, as the heat sees it.'
  also: [NTU]
  see: [forced#the-temperature-along-a-pipe]

numerical stability:
  means: A method is stable if no error grows from step to step.
  also: [von Neumann analysis]
  typed: [CFL condition, stability criterion, stability limit, time step limit, oscillation]
  see: [numerical#stability, numerical#stepping-forward-in-time]

Nusselt number:
  means: 'hL/k with the fluid''s k: the scaled temperature gradient at the wall.'
  also: [Nu]
  see: [coefficient#the-nusselt-number, coefficient#whose-gradient]

one-term approximation:
  means: The first mode of the series alone, which is enough above Fo = 0.2.
  typed: [first term approximation]
  see: [transient#one-term-is-usually-enough, functions#the-first-eigenvalue-and-its-coefficient]

order of convergence:
  means: The power of the step to which a method's error is proportional.
  typed: [order of accuracy]
  see: [numerical#the-order-of-convergence]

orthogonality:
  means: Two different modes, multiplied and integrated over the body, give zero.
  typed: [Fourier series]
  see: [transient#building-the-start-out-of-modes]

Ostrach's solution:
  means: The exact laminar layer of natural convection on a vertical plate.
  also: [vertical plate in still fluid]
  see: [natural#ostrachs-solution]

outlet temperature of a pipe:
  typed: [exit temperature]
  see: [forced#the-temperature-along-a-pipe]

Péclet number:
  means: 'Re Pr: the heat that a flow carries over the heat that is conducted.'
  also: [Pe]
  see: [equations#energy]

penetration depth:
  means: How far a change at the surface has spread, about the square root of αt.
  see: [transient#early-times-the-semi-infinite-solid]

pipe flow, laminar:
  also: [Poiseuille flow]
  typed: [laminar tube flow, internal flow, constant heat flux pipe, constant wall temperature pipe]
  see: [forced#the-laminar-pipe]

pipe flow, turbulent:
  typed: [turbulent tube flow]
  see: [forced#the-turbulent-pipe]

Pohlhausen's equation:
  means: The ordinary differential equation for the laminar temperature profile on a flat plate.
  see: [flat-plate#the-temperature]

Prandtl number:
  means: 'ν/α: how quickly motion diffuses, compared with heat.'
  also: [Pr]
  see: [boundary-layers#which-layer-is-thicker, equations#viscosity-and-momentum]

product solution:
  means: The solution for a brick or a tin, as a product of those for walls and a cylinder.
  also: [multidimensional transient conduction]
  typed: [short cylinder, rectangular block]
  see: [transient#bricks-and-tins]

properties of air:
  typed: [air table, Prandtl number of air, viscosity of air]
  see: [properties#air]

properties of glycol and water:
  also: [antifreeze]
  typed: [ethylene glycol, propylene glycol, coolant]
  see: [properties#glycol-and-water]

properties of liquid sodium:
  typed: [liquid metal properties]
  see: [properties#liquid-sodium]

properties of oils:
  also: [engine oil, heat transfer oil]
  typed: [thermal oil, Therminol, oil viscosity]
  see: [properties#engine-oil, properties#heat-transfer-oil]

properties of seawater:
  typed: [sea water, salt water]
  see: [properties#seawater]

properties of other fluids:
  see: [properties#other-fluids]

properties of solids:
  typed: [material properties, metals]
  see: [properties#solids]

properties of water and steam:
  also: [steam table]
  typed: [saturated water, water table, Prandtl number of water, viscosity of water]
  see: [properties#water, properties#water-at-its-boiling-point, properties#saturated-water-by-temperature, properties#steam]

quasi-steady model:
  means: Taking the profile at each instant as the steady one, because the front moves slowly.
  also: [pseudo-steady model]
  typed: [Stefan's estimate, ice thickness]
  see: [stefan#a-first-estimate]

quenching:
  means: Cooling a hot part quickly in a liquid.
  see: [transient#worked-problem-the-quenched-plate]

R-value:
  means: The thermal resistance of a square metre, in m² K/W. American R-values are in other units.
  see: [steady#thermal-resistance]

radiation:
  means: Heat that electromagnetic waves carry, with no need of a fluid.
  typed: [thermal radiation]
  see: [steady#a-radiating-face]

radiation coefficient:
  means: The net radiated flux over the temperature difference, to be used like h.
  typed: [linearised radiation, radiation heat transfer coefficient]
  see: [steady#a-radiating-face]

Rayleigh number:
  means: 'Gr Pr: the group that decides the strength and the regime of natural convection.'
  also: [Ra]
  see: [natural#the-grashof-and-rayleigh-numbers]

resistances in series:
  means: Layers that the same heat crosses in turn, so that their resistances add.
  also: [composite wall, thermal circuit]
  typed: [multilayer wall, resistance network, parallel resistances]
  see: [steady#resistances-in-series]

Reynolds number:
  means: 'UL/ν: a flow''s inertia over its viscous force.'
  also: [Re]
  see: [boundary-conditions#newtons-law-of-cooling, similarity#groups-from-the-equations]

Reynolds–Colburn analogy:
  means: The link that gives the heat transfer from the friction.
  also: [Chilton–Colburn analogy]
  typed: [Reynolds analogy, Colburn j factor]
  see: [flat-plate#heat-from-friction]

Richardson extrapolation:
  means: Estimating the exact result, and the error, from runs with smaller and smaller steps.
  also: [grid convergence]
  typed: [mesh refinement, grid independence]
  see: [numerical#measuring-the-error]

Richardson number:
  means: 'Gr/Re²: buoyancy over the inertia of the stream.'
  also: [Ri]
  see: [natural#mixed-convection]

Robin condition:
  means: A boundary condition that gives h and the fluid's temperature.
  also: [third kind of condition, convective boundary condition]
  typed: [mixed boundary condition]
  see: [boundary-conditions#the-balance-on-a-surface]

roughness:
  means: The height of a wall's bumps, which matter once they stand out of the viscous sublayer.
  typed: [rough pipe, rough wall]
  see: [boundary-layers#why-a-thicker-layer-cools-better, forced#where-the-correlations-stop-being-true]

saturation temperature:
  means: The temperature at which a liquid and its vapour rest together, at a given pressure.
  typed: [boiling point]
  see: [condensation-boiling#a-vapour-meets-a-cold-wall]

scaling:
  means: Finding the size of each term of an equation without solving it.
  also: [order-of-magnitude analysis]
  typed: [scale analysis]
  see: [boundary-layers#sizing-up-the-terms]

semi-infinite solid:
  means: A body so thick that a change at its surface has not reached the far side.
  typed: [half space]
  see: [transient#early-times-the-semi-infinite-solid]

sensible heat:
  means: Energy that changes the temperature, and not the phase.
  see: [stefan#latent-heat]

sensor lag:
  means: The delay with which a thermometer follows a changing fluid.
  also: [thermocouple]
  typed: [thermometer lag, frequency response]
  see: [lumped#following-a-fluid-that-changes, lumped#worked-problem-the-thermocouple]

separation of a boundary layer:
  means: The lifting of the layer off a surface, where the pressure rises.
  also: [adverse pressure gradient]
  typed: [flow separation]
  see: [flat-plate#when-the-stream-speeds-up-or-slows-down]

separation of variables:
  means: Solving the heat equation as a sum of modes, each a shape times a decay.
  typed: [series solution]
  see: [transient#separating-the-variables]

settling time:
  means: The time after which a temperature stays within a stated band of its final value.
  see: [drying-plate#the-times-in-the-tables]

Sieder–Tate correlation:
  means: A correlation for turbulent pipes, with a factor for the viscosity at the wall.
  typed: [viscosity correction]
  see: [forced#the-turbulent-pipe]

similarity solution:
  means: A profile that keeps one shape, and only stretches.
  typed: [similarity variable, self-similar]
  see: [transient#early-times-the-semi-infinite-solid, flat-plate#one-profile-for-the-whole-plate]

slip flow:
  means: The flow of a rarefied gas, which slides along the wall.
  also: [velocity slip]
  see: [microchannel#when-a-gas-stops-sticking, microchannel#slip-more-gas-gets-through]

solver, the library's:
  typed: [hl.solve]
  see: [numerical#using-the-librarys-solver, heatlib#the-solvers]

specific heat:
  means: The heat that warms a kilogram by one kelvin.
  also: [heat capacity]
  see: [heat-equation#two-laws]

sphere in a stream:
  also: [Whitaker's correlation]
  typed: [flow over a sphere]
  see: [forced#cylinders-and-spheres]

stagnation point:
  means: The place where a stream meets a body head on.
  see: [flat-plate#when-the-stream-speeds-up-or-slows-down]

Stanton number:
  means: 'Nu/(Re Pr): the flux into a stream, as a fraction of what the stream could carry.'
  see: [flat-plate#heat-from-friction]

steady state:
  means: A state in which no temperature changes with time.
  see: [heat-equation#dropping-terms-and-counting-conditions, steady]

Stefan condition:
  means: The net heat conducted to a front melts solid, and so moves the front.
  see: [stefan#the-stefan-condition]

Stefan number:
  means: Sensible heat over latent heat, in melting or freezing.
  typed: [Ste]
  see: [stefan#latent-heat]

Stefan problem:
  means: Conduction with a front of melting or freezing, whose position must be found.
  also: [freezing and melting]
  typed: [solidification, ice growth, ice on a lake]
  see: [stefan]

Stefan–Boltzmann law:
  means: A black surface emits σT⁴ from each square metre, with T in kelvin.
  see: [steady#a-radiating-face]

stream function:
  means: The volume that flows each second between the wall and a point, for each metre of width.
  see: [flat-plate#one-profile-for-the-whole-plate]

supercooling:
  means: The cooling of a liquid below its melting point, without freezing.
  also: [undercooling]
  see: [stability#which-fronts-are-unstable-and-why]

superheat:
  means: In boiling, the surface's excess over the saturation temperature.
  typed: [wall superheat]
  see: [condensation-boiling#the-boiling-curve]

surface tension:
  means: The pull of a surface on each metre of its edge, or its energy in each square metre.
  see: [condensation-boiling#the-boiling-curve, stability#surface-tension-chooses-a-wavelength]

symbols:
  also: [nomenclature]
  see: [notation]

temperature jump:
  means: The difference between the temperatures of a wall and of the rarefied gas beside it.
  see: [microchannel#the-jump-less-heat-gets-across]

thermal boundary layer:
  means: The thin region in which a wall has warmed or cooled the stream.
  see: [boundary-layers#two-thin-layers, boundary-layers#which-layer-is-thicker]

thermal bridge:
  means: A good conductor that takes heat past the insulation.
  typed: [cold bridge]
  see: [steady#where-the-circuit-stops-being-true]

thermal conductivity:
  means: k, the flux that a gradient of one kelvin per metre drives.
  also: [conductivity]
  typed: [k]
  see: [heat-equation#two-laws, properties#solids]

thermal diffusivity:
  means: α = k/(ρc), which says how soon a change of temperature is felt.
  also: [diffusivity]
  typed: [alpha]
  see: [heat-equation#diffusivity]

thermal resistance:
  means: A difference of temperature over the heat rate that it drives, in K/W.
  typed: [conduction resistance, cylindrical wall, spherical shell, electrical analogy]
  see: [steady#thermal-resistance]

thermal stress:
  means: The stress that appears where expansion is prevented.
  typed: [warping, curl]
  see: [drying-plate#stress-and-curl]

time constant:
  means: The time in which a lumped body makes 63 % of its change.
  also: [response time]
  see: [lumped#the-balance-on-the-whole-body]

transient conduction:
  means: Conduction in which the temperatures change with time.
  also: [unsteady conduction]
  see: [transient, lumped]

truncation error:
  means: What is left over when the true solution is put into a numerical method.
  see: [numerical#truncation-error]

turbulent flow:
  means: Flow that is full of eddies, which carry heat and momentum across it.
  typed: [turbulent boundary layer]
  see: [boundary-layers#laminar-transitional-and-turbulent]

U-value:
  means: The conductance of a square metre of wall, from the fluid on one side to that on the other.
  also: [overall heat transfer coefficient]
  typed: [U-factor, thermal transmittance]
  see: [steady#resistances-in-series]

uncertainty:
  means: The typical size of a measurement's error.
  also: [error propagation]
  typed: [experimental error]
  see: [similarity#how-good-is-one-reading]

verification and validation:
  means: Asking whether the equations were solved correctly, and whether they were the right equations.
  see: [numerical#where-the-numbers-stop-being-true]

viscosity:
  means: μ, the shear stress over the gradient of velocity. The kinematic viscosity ν is μ/ρ.
  also: [dynamic viscosity, kinematic viscosity]
  typed: [Newtonian fluid, shear stress]
  see: [equations#viscosity-and-momentum]

viscous dissipation:
  means: The heat that friction makes in a flow.
  also: [frictional heating]
  typed: [viscous heating]
  see: [equations#viscous-dissipation]

viscous sublayer:
  means: The film on the wall under a turbulent flow, which eddies do not reach.
  also: [laminar sublayer]
  typed: [buffer layer, law of the wall]
  see: [boundary-layers#why-a-thicker-layer-cools-better]

Žukauskas' correlation:
  means: The mean Nusselt number of a cylinder in a cross flow, as a power law.
  see: [forced#cylinders-and-spheres]
